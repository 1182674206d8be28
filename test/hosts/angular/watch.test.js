const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { runHost, testOn } = require('../harness');
const { workspace } = require('./workspace');

const SPEC = `import { Spy } from 'spyswap';
import { money } from './format';
import { textOf } from './render';
import { Tag } from './tag';

Spy.mockModule('./prices', 'Prices').Prices.returns({ centsFor: () => 50 });

describe('the tag', () => {
  it('is shown', () => console.log('shown as', textOf(Tag) + '.'));
  it('has a price', () => expect(money(1)).toBeTruthy());
});
`;

const REPLACES = "Spy.replaceModule(import('./format'), (real) => ({ money: (cents) => '~' + real.money(cents) }));\n";

/** One stack through the component, and one from the spec, in either order. */
const failsAt = (line) =>
  new RegExp(String.raw`(?=[^]*tag\.ts:12:)(?=[^]*tag\.html:1:)(?=[^]*tag\.spec\.ts:10:)[^]*?format\.ts:${line}:`);

/** What a run has to print, and the edit that follows it. */
const STEPS = [
  [/tea: 0\.5 EUR\/new\./, 'tag.html', (text) => text.replace('/<', '+<')],
  [/tea: 0\.5 EUR\+new\./, 'format.ts', (text) => text.replace('cents < 0', 'cents > 0 && (null as never)[0]')],
  [failsAt(2), 'format.ts', (text) => text.replace(/ && .*\]/, '')],
  // From here on the modules are factories.
  [/tea: owed\+new\./, 'tag.spec.ts', (text) => text + REPLACES],
  [/tea: ~owed\+new\./, 'format.ts', (text) => text.replace("return 'owed'", "throw new Error('boom')")],
  [failsAt(3)],
];

describe.each([
  ['angular21-vitest', { polyfills: ['zone.js'] }, /Duration/],
  ['angular-karma', {}, /Executed 2 of 2/],
])('%s', (host, build, end) => {
  testOn(host)('watch mode follows a template, a module and a new replaceModule, with true stack lines', async () => {
    let step = 0;
    let from = 0;
    function until(output, folder) {
      const [expected, file, edit] = STEPS[step];
      const printed = output.slice(from);
      const at = printed.search(expected);
      if (at === -1 || !end.test(printed.slice(at))) return false;
      [step, from] = [step + 1, output.length];
      if (!file) return true;
      const path = join(folder, 'src', file);
      writeFileSync(path, edit(readFileSync(path, 'utf8')));
      return false;
    }
    const project = workspace(host, { specs: [{ 'tag.spec.ts': SPEC }], build, test: { watch: true } });
    const { output } = await runHost(host, { ...project, env: {}, until });
    if (step < STEPS.length) throw new Error(`No run printed ${STEPS[step][0]}:\n${output}`);
    expect(output).not.toMatch(/\[(?:ERROR|WARNING)\]/);
  });
});
