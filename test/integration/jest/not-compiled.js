const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost } = require('../../hosts/harness');

const TEST = (source) => `import { Spy } from 'spyswap';
  import { run } from './${source}';
  Spy.mockModule('os', 'hostname');
  it('never passes', () => { run(); });`;
const SOURCE = "import { hostname } from 'os';\nexport const run = () => hostname();\n";

const LEFT_OUT = {
  'gaps/left-out.spec.ts': TEST('compiled'),
  'gaps/compiled.ts': SOURCE,
  'gaps/source.spec.ts': TEST('left-out'),
  'gaps/left-out.ts': SOURCE,
};

/** A folder of specs, as `{ path: text }`. */
function specsIn(folder) {
  const names = readdirSync(join(__dirname, folder), { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(__dirname, folder, name), 'utf8')]));
}

/**
 * Runs the specs beside a test file that spyswap does not compile, and one whose code under test it does not. A start of
 * these hosts is dear, so one run shows that the specs pass and that each of the two fails and names `line`.
 */
async function expectPassesBesideGaps(host, { specs, passed, line, ...others }) {
  const options = { exclude: ['node_modules', '**/left-out.*'] };
  const result = await runHost(host, { ...others, specs: { ...specs, ...LEFT_OUT }, options });
  const reports = result.output.split(/^(?=PASS |FAIL |Summary of all)/m);
  const failures = Object.fromEntries(reports.map((text) => [/^FAIL (\S+)/.exec(text)?.[1], text]));
  delete failures.undefined;
  expect(failures).toEqual({
    'src/gaps/left-out.spec.ts': expect.stringContaining('in a file that was not compiled by spyswap'),
    'src/gaps/source.spec.ts': expect.stringContaining('but none of the code under test'),
  });
  for (const text of Object.values(failures)) expect(text).toContain(line);
  expect(result.passed).toBe(passed);
}

module.exports = { expectPassesBesideGaps, specsIn };
