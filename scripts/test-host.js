const { resolve } = require('node:path');
const { parseArgs } = require('node:util');
const {
  CASES,
  casesOn,
  hostNamed,
  hosts,
  installFor,
  runHost,
  shortfall,
  whyUnavailable,
} = require('../test/hosts/harness');
const { build } = require('./build');
const { runScript } = require('./run-script');

const USAGE = 'Usage: npm run test:host -- NAME [FOLDER_OF_SPECS] [--keep] [--options JSON]';

runScript(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { keep: { type: 'boolean' }, options: { type: 'string' } },
  });
  const [name, folder] = positionals;
  if (!name) {
    const list = hosts.map((host) => `  ${host.name.padEnd(32)}${host.title}`);
    throw new Error([USAGE, '', ...list].join('\n'));
  }
  const host = hostNamed(name);
  if (whyUnavailable(host)) throw new Error(whyUnavailable(host));
  build();
  installFor([host]);

  // npm runs a script in the root, and tells it where the user was.
  const specs = folder ? resolve(process.env.INIT_CWD ?? '.', folder) : CASES;
  const result = await runHost(host, {
    specs,
    options: values.options && JSON.parse(values.options),
    keep: values.keep,
    echo: true,
  });
  if (values.keep) console.log(`\nThe project is kept in ${result.folder}`);
  const problem = shortfall(result, folder ? undefined : casesOn(host));
  if (problem) throw new Error(`\n${name}: ${problem}`);
  console.log(`\n${name}: ${result.passed} passed`);
});
