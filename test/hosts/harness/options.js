const { existsSync, readFileSync, readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** Each way in which a host's configuration names spyswap, with the same line holding options. */
const LINES = [
  ['fromRollup(spyswap)()', (json) => `fromRollup(spyswap)(${json})`],
  ['spyswap()', (json) => `spyswap(${json})`],
  ["['spyswap/babel-plugin']", (json) => `[['spyswap/babel-plugin', ${json}]]`],
  ["['spyswap/transformer']", (json) => `[{ path: 'spyswap/transformer', options: ${json} }]`],
  ['"transform": "spyswap/transformer"', (json) => `"transform": "spyswap/transformer", ${json.slice(1, -1)}`],
  ["{ hoist: 'require' }", (json) => `{ hoist: 'require', ...${json} }`],
];

/** Gives spyswap these options in a project, wherever its host takes them. */
function setOptions(project, options, host) {
  if (host.setOptions) return host.setOptions({ project, options });
  const json = JSON.stringify(options);
  for (const name of readdirSync(project).filter((each) => /\.(?:m?js|json)$/.test(each))) {
    const text = readFileSync(join(project, name), 'utf8');
    const [line, withOptions] = LINES.find(([each]) => text.includes(each)) ?? [];
    if (line)
      writeFileSync(
        join(project, name),
        text.replace(line, () => withOptions(json)),
      );
  }
  // For spyswap/register.
  const manifest = join(project, 'package.json');
  const fields = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {};
  writeFileSync(manifest, JSON.stringify({ ...fields, spyswap: { ...fields.spyswap, ...options } }));
}

module.exports = { setOptions };
