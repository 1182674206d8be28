const fc = require('fast-check');
const { pick } = require('./graphs');

const NAMES = ['a', 'b', 'default'];
const STEPS = 8;

/** How a module can come by an export. `$` is a fresh local name, and KEY of FROM the export that it takes. */
const FORMS = [
  { kind: 'own', code: 'const $ = VALUE; export { $ as NAME };' },
  { kind: 'twin', code: 'export { OWN as NAME };' },
  { kind: 'twin', code: 'const $ = OWN; export { $ as NAME };' },
  { kind: 'twin', code: 'export default OWN;', only: 'default' },
  { kind: 'passed', code: 'export { KEY as NAME } from FROM;' },
  { kind: 'passed', code: 'import { KEY as $ } from FROM; export { $ as NAME };' },
  { kind: 'passed', code: 'import { KEY as $ } from FROM; export default $;', only: 'default' },
  { kind: 'alias', code: 'import { KEY as $ } from FROM; const $copy = $; export { $copy as NAME };' },
  { kind: 'alias', code: 'import * as $ from FROM; const $copy = $.KEY; export { $copy as NAME };' },
  { kind: 'alias', code: 'import { KEY as $ } from FROM; export const NAME = $;', only: 'named' },
];

const READS = [
  ['import { KEY as $ } from FROM;', '$'],
  ['import * as $ from FROM;', '$.KEY'],
  ['import * as $ from FROM;', '({ ...$ }).KEY'],
];

const choice = fc.noBias(fc.nat(9999));
const choices = (length) => fc.array(choice, { minLength: length, maxLength: length });

/** Modules that pass few values around under few names, and the mocks of a few tests. */
const sharedValues = fc
  .record({
    modules: fc.array(fc.array(choices(3), { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 6 }),
    steps: fc.array(fc.array(choice, { minLength: 1, maxLength: 3 }), { minLength: STEPS, maxLength: STEPS }),
    areObjects: fc.boolean(),
  })
  .map(({ modules, steps, areObjects }) => {
    const exports = [];
    modules.forEach((chosen, module) => {
      const earlier = [...exports];
      NAMES.forEach((name, index) => {
        const [form, from, read] = chosen[index];
        const own = exports.find((each) => each.module === module && each.kind === 'own');
        const fits = ({ kind, only }) =>
          (kind === 'own' || (kind === 'twin' ? own : earlier.length > 0)) &&
          (!only || (only === 'default') === (name === 'default'));
        const { kind, code } = pick(FORMS.filter(fits), form);
        const source = kind === 'passed' || kind === 'alias' ? pick(earlier, from) : undefined;
        exports.push({ module, name, kind, code, source, own, read: pick(READS, read), local: `_${module}${name}` });
      });
    });
    return { exports, areObjects, steps: steps.map((numbers) => numbers.map((number) => pick(exports, number))) };
  });

/** An export, and those that it takes its value from. */
const chainOf = (exported) => (exported ? [exported, ...chainOf(exported.source)] : []);

/** What each export gives under some mocks. This knows the table in the docs, and nothing of how a read is traced. */
function predictShared({ exports, steps, areObjects }) {
  const variableOf = (exported) => chainOf(exported).find(({ kind }) => kind !== 'passed');
  const isOtherName = (step, mocked) => {
    const route = chainOf(mocked).slice(0, chainOf(mocked).indexOf(variableOf(mocked)) + 1);
    return route.some(({ module }) => module === step.module) && !route.includes(step);
  };
  const resultOf = (exported, mocks) => {
    const chain = chainOf(exported);
    // The nearest variable that has a mock counts, and of its mocks the last.
    for (const [index, step] of chain.entries()) {
      const reaches = (mocked) =>
        variableOf(mocked) === step && !chain.slice(0, index).some((each) => isOtherName(each, mocked));
      const mocked = mocks.findLast(reaches);
      // A spy answers for the last mock of the export that it was declared on, whoever calls it.
      if (mocked && !areObjects && mocked !== exported) return resultOf(mocked, mocks);
      if (mocked) return `fake ${mocks.lastIndexOf(mocked)}`;
    }
    const last = chain.at(-1);
    return `real ${(last.kind === 'twin' ? last.own : last).local}`;
  };
  return [...steps, []].map((mocks) => exports.map((exported) => resultOf(exported, mocks)));
}

function sharedScenario({ exports, steps, areObjects }) {
  const valueOf = (tag) => (areObjects ? `['${tag}']` : `() => '${tag}'`);
  const fill = (code, names) => code.replace(/\$|KEY|FROM|NAME|OWN|VALUE/g, (word) => names[word]);
  const at = (exported) => ({ KEY: exported?.name, FROM: `'./m${exported?.module}'` });
  const files = {};
  for (const { module, name, code, source, own, local } of exports) {
    const names = { $: local, NAME: name, OWN: own?.local, VALUE: valueOf(`real ${local}`), ...at(source) };
    files[`m${module}.ts`] = `${files[`m${module}.ts`] ?? ''}${fill(code, names)}\n`;
  }
  const reads = exports.map((each) => each.read.map((code) => fill(code, { $: each.local, ...at(each) })));
  files['app.ts'] = `${reads.map(([top]) => top).join('\n')}
export const run = () => [${reads.map(([, read]) => read)}].map((each: any) => each${areObjects ? '[0]' : '()'});`;
  const mock = (each, index) => `Spy.mockModule(${at(each).FROM}, { ${each.name}: ${valueOf(`fake ${index}`)} });`;
  files['main.ts'] = [
    "import { Spy } from 'spyswap'; import { run } from './app';",
    ...steps.map((mocks) => `(() => { ${mocks.map(mock).join(' ')} log(run()); Spy.restoreAll(); })();`),
    'log(run());',
  ].join('\n');
  return { files };
}

module.exports = { predictShared, sharedScenario, sharedValues };
