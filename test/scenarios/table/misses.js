const SPY = "import { Spy } from 'spyswap';";
const files = {
  'dep.ts': `export const charge = () => 'real'; export const twice = () => [charge(), charge()];
    export const LIMIT = 1; export interface Receipt {}`,
  'lone.ts': "export const lone = () => 'real';",
  'app.ts': "import { charge } from './dep'; export const run = () => charge();",
};
const main = (code, outcome, more) => ({ files: { ...files, ...more, 'main.ts': `${SPY}\n${code}` }, ...outcome });

/** Logs which causes the message of a failed `wasCalled` names. */
const causesOf = (spy) => `try { ${spy}.wasCalled(); } catch ({ message }) {
  log(...['captured', 'from inside', 'node_modules', "'include'", 'No compiled file', 'also exported', 'restored', 'inner mock']
    .filter((cause) => message.includes(cause)));
}`;

module.exports = {
  'a specifier that is no literal': main("const path = './dep';\nSpy.mockModule(path, 'charge');", {
    compileError: ['the specifier of Spy.mockModule must be a string literal', 'main.ts:3:16'],
  }),
  'a computed import()': main("Spy.watchModule(import('./' + 'dep'));", {
    compileError: ['the specifier of Spy.watchModule must be a string literal', 'main.ts:2:17'],
  }),
  'a template for components': main('Spy.mockReactComponents(`./${name}`);', {
    compileError: ['the specifier of Spy.mockReactComponents must be a string literal', 'main.ts:2:25'],
  }),
  'no specifier': main('Spy.mockModule();', { compileError: ['must be a string literal', 'main.ts:2:1'] }),
  'a test file that was not compiled': main("Spy.mockModule('./dep', 'charge');", {
    options: { exclude: 'main.ts' },
    error: [
      "Spy.mockModule('./dep') was called in a file that was not compiled",
      'spyswap/babel-plugin',
      'spyswap/transformer',
    ],
  }),
  'a call that the compile step could not see': main("[Spy].forEach((each) => each.mockModule('./dep', 'charge'));", {
    error: 'Write the call out',
  }),
  'Spy.on on a sealed namespace, with nothing compiled': main("import * as dep from './dep'; Spy.on(dep, 'charge');", {
    options: { exclude: '*.ts' },
    on: /ES modules|bundle/,
    error: ['sealed module namespace', 'was not compiled'],
  }),
  'a compiled test file with none of the code under test compiled': main(
    "import { run } from './app'; Spy.mockModule('./dep', 'charge'); export const main = () => log(run());",
    { options: { include: 'main.ts' }, error: ['none of the code under test', 'main.ts'] },
  ),
  'the same, where a test imports the code under test by hand': main(
    "Spy.mockModule('./dep', 'charge'); export const main = async () => log((await import('./app')).run());",
    { options: { include: 'main.ts' }, error: 'none of the code under test' },
  ),
  'a misspelt export': main("Spy.mockModule('./dep', 'chrage');", {
    error: [
      "'./dep' has no export 'chrage'. Did you mean 'charge'?",
      /It exports: (?=.*LIMIT)(?=.*charge)(?=.*twice)/,
      'main.ts',
    ],
  }),
  'a type-only export': main("Spy.mockModule('./dep', { Receipt: 1 });", {
    error: ["has no export 'Receipt'. It exports", 'does not exist at run time'],
  }),
  'a default export that is not there': main("Spy.mockModule('./dep', 'default');", {
    error: "has no export 'default'",
  }),
  'a name that every object has': main("Spy.mockModule('./dep', 'toString');", { error: "has no export 'toString'" }),
  'a constant by its name alone': main("Spy.mockModule('./dep', 'LIMIT');", {
    error: ["the export 'LIMIT' of './dep' is no function, but 1", '{ LIMIT: value }'],
  }),
  'names in an array': main("Spy.mockModule('./dep', ['charge']);", {
    error: "takes the names of exports, but was given ['charge']",
  }),
  "a factory, as for a runner's mock": main("Spy.mockModule('./dep', () => ({}));", {
    error: 'takes the names of exports',
  }),
  'a module without functions': main(
    "Spy.mockModule('./flags');",
    { error: 'found nothing to mock' },
    { 'flags.ts': 'export const A = 1;' },
  ),
  'a module that throws while loading': main(
    "Spy.mockModule('./db', 'query');",
    {
      on: /Babel|TypeScript/,
      error: ["the mocked module './db' threw while loading: no database", 'is still evaluated', 'main.ts'],
    },
    { 'db.ts': "export const query = () => 1; throw new Error('no database');" },
  ),
  'a fake that calls its own export': main(
    "import { charge } from './dep'; Spy.mockModule('./dep', { charge: () => charge() }); charge();",
    { error: ["the fake for 'charge' of './dep' calls itself without end", 'getOriginal()'] },
  ),
  'an async fake that does so through a namespace': main(
    `import * as dep from './dep'; Spy.mockModule('./dep', { charge: async () => await dep.charge() });
     export const main = () => dep.charge();`,
    { error: 'calls itself without end' },
  ),
  'a fake that needs, while the code under test loads, what is made from that code': main(
    `import { limit } from './eager'; const data = { limit }; Spy.mockModule('./dep', { charge: () => data.limit });`,
    { error: ["the fake for 'charge' of './dep' threw while the imports were loading", 'has no value yet'] },
    { 'eager.ts': "import { charge } from './dep'; export const limit = charge();" },
  ),
  'a fake that calls itself and ends': main(
    "import { charge } from './dep'; Spy.mockModule('./dep', { charge: (n: number) => (n ? charge(n - 1) : 'end') }); log(charge(500));",
    { logs: ['end'] },
  ),
  'a mock that no hook would undo': main("export const main = () => Spy.mockModule('./dep', 'charge');", {
    error: ['no runner hooks were found', 'Spy.setup({ beforeEach, afterEach })'],
  }),
  'a file compiled by another version': main(
    "import 'old-build'; Spy.mockModule('./dep', 'charge');",
    { error: ['from different versions', 'contract 0'] },
    {
      'node_modules/old-build/index.js':
        "const state = (globalThis[Symbol.for('spyswap.state')] ||= {}); (state.modules ||= []).push({ contract: 0 });",
    },
  ),
  'a test file compiled by another version': main(
    "import 'old-test'; Spy();",
    { error: ['from different versions', 'in old.spec.ts'] },
    {
      'node_modules/old-test/index.ts':
        "globalThis[Symbol.for('spyswap.state')].beginFile({ contract: 0, file: 'old.spec.ts' });",
    },
  ),
  'never called: no cause is named where none can apply': main(
    `import './app'; const { lone } = Spy.mockModule('./lone', 'lone'); ${causesOf('lone')}`,
    { logs: [] },
  ),
  'never called: a call from inside the defining module': main(
    `import './app'; import { twice } from './dep'; const { charge } = Spy.mockModule('./dep', 'charge'); twice(); ${causesOf('charge')}`,
    { logs: ['from inside'] },
  ),
  'never called: a value captured before the mock began': main(
    `import { kept } from './keeper'; const mock = () => Spy.mockModule('./lone', 'lone'); const { lone } = mock(); kept.lone(); ${causesOf('lone')}`,
    { logs: ['captured'] },
    { 'keeper.ts': "import { lone } from './lone'; export const kept = { lone };" },
  ),
  'never called: an importer in node_modules': main(
    `import './app'; import wrapper from 'wrapper'; const ms = Spy.mockModule('inner', 'default'); wrapper(); ${causesOf('ms.default')}`,
    { logs: ['node_modules'] },
    {
      'node_modules/inner/index.js': 'module.exports = () => 1;',
      'node_modules/wrapper/index.js': "const inner = require('inner'); module.exports = () => inner();",
    },
  ),
  'never called: an importer that the options leave out': main(
    `import './app'; import { use } from './user'; const { lone } = Spy.mockModule('./lone', 'lone'); use(); ${causesOf('lone')}`,
    { logs: ["'include'"], options: { exclude: 'user.ts' } },
    { 'user.ts': "import { lone } from './lone'; export const use = () => lone();" },
  ),
  'never called: the other name of the export': main(
    `import './app'; import other from './twins'; const { one } = Spy.mockModule('./twins', 'one'); other(); ${causesOf('one')}`,
    { logs: ['also exported'] },
    { 'twins.ts': 'export const one = () => 1; export default one;' },
  ),
  'never called: another mock is in force, or this one is over': main(
    `const { lone } = Spy.mockModule('./lone', 'lone'); Spy.mockModule('./lone', 'lone'); ${causesOf('lone')} lone.restore(); ${causesOf('lone')}`,
    { logs: ['inner mock', 'restored'] },
  ),
};
