const { readFileSync, rmSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');

/** Makes a stories file of each spec file: the body of its suite is the top level, and each test is a story. */
function specsToStories({ specFiles }) {
  for (const file of specFiles) {
    let count = 0;
    const stories = readFileSync(file, 'utf8')
      .replace(/^describe\(.*\n([^]*?)^\}\);$/gm, '$1')
      .replace(/^ *it\(/gm, () => `export const Case${++count} = story(`);
    const meta = `export default { title: ${JSON.stringify(`cases/${basename(file)}`)}, render: () => null };`;
    const story = 'function story(_title: string, play: () => unknown) { return { play }; }';
    writeFileSync(file.replace('.spec.', '.stories.'), [stories, meta, story].join('\n'));
    rmSync(file);
  }
}

function writeOptions({ project, options }) {
  const main = join(project, '.storybook/main.mjs');
  const addon = JSON.stringify({ name: 'spyswap/storybook', options });
  writeFileSync(main, readFileSync(main, 'utf8').replace("'spyswap/storybook'", addon));
}

/** Counts the cases. The host's own stories run beside them, and count only if they fail. */
function readCounts(output) {
  const count = (pattern) => output.match(pattern)?.length ?? 0;
  return { passed: count(/^ *✓ .*\bCase ?\d+\b/gm), failed: count(/^ *× /gm) };
}

module.exports = { readCounts, specsToStories, writeOptions };
