const SPY = "import { Spy } from 'spyswap';";
const files = {
  'config.ts': "export const load = (): any => 'real';",
  'app.ts': "import { load } from './config'; export const loaded = load(); export const run = () => load();",
};
const main = (code, logs, { more, ...rest } = {}) => ({ files: { ...files, ...more, 'main.ts': code }, logs, ...rest });
const logging = (name) => `log('${name}'); export const ${name} = '${name}';`;

module.exports = {
  'a mock answers while the code under test loads': main(
    `${SPY} import { loaded } from './app'; Spy.mockModule('./config', { load: () => 'fake' }); log(loaded);`,
    ['fake'],
  ),
  'an automock is hoisted in both its forms': main(
    `${SPY} import { loaded } from './app'; import { made } from './shop';
     const { Till } = Spy.automockModule(import('./till')); Spy.automockModule('./config');
     log(loaded, made, Till.prototype.open.getCallCount());`,
    [undefined, undefined, 1],
    {
      more: {
        'till.ts': "export class Till { open(): any { return 'real'; } }",
        'shop.ts': "import { Till } from './till'; export const made = new Till().open();",
      },
    },
  ),
  'Spy may be the last import, renamed, or a member of a namespace': main(
    `import { loaded, run } from './app'; import * as lib from 'spyswap'; import { Spy as Renamed } from 'spyswap';
     lib.Spy.mockModule('./config', { load: () => 'first' });
     log(loaded);
     (() => Renamed.mockModule('./config', { load: () => 'second' }))();
     log(run());`,
    ['first', 'second'],
  ),
  'Spy may be aliased or destructured': main(
    `${SPY} import { loaded } from './app'; const Alias = Spy; const { mockModule } = Alias;
     mockModule('./config', { load: () => 'fake' }); log(loaded);`,
    ['fake'],
  ),
  'something else that is called Spy is left alone': main(
    `import { loaded } from './app'; const Spy = { mockModule: (path: string) => log(path) };
     const path = './nowhere'; Spy.mockModule(path); log(loaded);`,
    ['./nowhere', 'real'],
    { unchanged: true },
  ),
  'a local Spy shadows the imported one': main(
    `${SPY} const use = (Spy: any) => Spy.mockModule('./no' + 'where'); use({ mockModule: log }); log(typeof Spy);`,
    ['./nowhere', 'function'],
  ),
  'spy4js provides Spy': main(
    "import { Spy } from 'spy4js'; import { loaded } from './app'; Spy.mockModule('./config', { load: () => 1 }); log(loaded);",
    [1],
  ),
  "a project's helper provides Spy": main(
    "import { loaded } from './app'; import { Spy } from './testing'; Spy.mockModule('./config', { load: () => 1 }); log(loaded);",
    [1],
    { more: { 'testing.ts': "export { Spy } from 'spyswap';" }, options: { importSources: ['./testing'] } },
  ),
  'the typed form is synchronous': main(
    `${SPY} import { loaded } from './app'; const { load } = Spy.mockModule(import('./config'), 'load');
     log(loaded, load.getCallCount());`,
    [undefined, 1],
  ),
  'a template without substitutions is a literal': main(
    `${SPY} import { loaded } from './app'; Spy.mockModule(\`./config\` as const, { load: () => 1 }); log(loaded);`,
    [1],
  ),
  'the order: set-up imports, mocked modules, mocks, the other imports, the rest': main(
    `import './first'; ${SPY} import { other } from './other'; import './late'; import 'polyfill'; import { last } from './last';
     log('statement');
     Spy.mockModule('./mocked', { mocked: (log('mock'), 'fake') });
     log(other, last);`,
    ['first', 'polyfill', 'mocked', 'mock', 'other', 'late', 'last', 'statement', 'other', 'last'],
    {
      more: {
        ...Object.fromEntries(
          ['first', 'other', 'late', 'last', 'mocked'].map((name) => [`${name}.ts`, logging(name)]),
        ),
        'node_modules/polyfill/index.ts': "log('polyfill');",
      },
    },
  ),
  'the declarations that a mock needs move with it, and no others': main(
    `${SPY} import { loaded } from './app';
     const base = 40; const unrelated = loaded; const list: number[] = []; list.push(2);
     class Box { value = base + list[0]; }
     function make() { return new Box().value; }
     const made = make();
     Spy.mockModule('./config', { load: () => made });
     log(unrelated);`,
    [42],
  ),
  'a suite above a mock stays below the imports, though it uses what the fake uses': main(
    `import './runner'; ${SPY} import { loaded } from './app'; const title = 'fake';
     describe(title, () => log(loaded)); Spy.mockModule('./config', { load: () => title });`,
    ['fake'],
    { more: { 'runner.ts': '(globalThis as any).describe = (title: string, body: any) => body();' } },
  ),
  "what a factory of the runner's own mock uses exists before a mocked module loads": {
    files: {
      'main.js': `require('./runner'); const { Spy } = require('spyswap'); const mockValue = 'from the factory';
        jest.mock('./other', () => mockValue); Spy.mockModule('./dep', 'load');`,
      'runner.js': 'globalThis.jest = { mock(name, factory) { this.factory = factory; } };',
      'dep.js': 'log(jest.factory()); exports.load = () => 1;',
    },
    on: /CommonJS/,
    logs: ['from the factory'],
  },
  'a fake may use a declaration below it': main(
    `${SPY} import { loaded } from './app'; Spy.mockModule('./config', { load: () => below }); const below = 'below'; log(loaded);`,
    ['below'],
  ),
  'the imports that a mock needs move with it': main(
    `${SPY} import { loaded } from './app'; import { fixture, make } from './fixtures';
     Spy.mockModule('./config', { load: make(fixture) }); log(loaded);`,
    ['fixture'],
    { more: { 'fixtures.ts': "export const fixture = 'fixture'; export const make = (v: any) => () => v;" } },
  ),
  'an import that only a fake needs loads under the mock, ahead of the code under test': main(
    `${SPY} import { loaded } from './app'; import { fixture } from './fixtures';
     Spy.mockModule('./config', { load: () => fixture }); log(loaded);`,
    ['fixture'],
    { more: { 'fixtures.ts': "export const fixture = 'fixture';" } },
  ),
  'a fake may use an export of the code under test, which still loads under the mock': main(
    `${SPY} import { captured, name } from './user';
     Spy.mockModule('./config', { load: () => name }); log(captured.load());`,
    ['user'],
    {
      more: {
        'user.ts': "import { load } from './config'; export const captured = { load }; export const name = 'user';",
      },
    },
  ),
  'a behaviour chained to the mock moves with it': main(
    `${SPY} import { loaded } from './app'; Spy.mockModule('./config', 'load').load.returns('chained'); log(loaded);`,
    ['chained'],
  ),
  'Spy.configure above a mock stays above it': {
    files: {
      'main.tsx': `${SPY} import { html } from './page'; Spy.configure({ useGenericReactMocks: true });
        Spy.mockReactComponents('./box', 'Box'); log(html);`,
      'page.tsx': `import { renderToStaticMarkup } from 'react-dom/server'; import { Box } from './box';
        export const html = renderToStaticMarkup(<Box>text</Box>);`,
      'box.tsx': 'export const Box = (props: any) => <b />;',
    },
    logs: ['<samp data-component="Box">text</samp>'],
  },
  'a fake may be written in JSX, with either runtime': {
    files: {
      'main.tsx': `import React from 'react'; ${SPY} import { html } from './page'; import { Bold } from './bold';
        Spy.mockModule('./box', { Box: () => <Bold /> }); log(html);`,
      'page.tsx': `import React from 'react'; import { renderToStaticMarkup } from 'react-dom/server'; import { Box } from './box';
        export const html = renderToStaticMarkup(<Box />);`,
      'box.tsx': 'export const Box = () => null;',
      'bold.tsx': "import React from 'react'; export const Bold = () => <b />;",
    },
    babel: { react: { runtime: 'classic' } },
    compilerOptions: { jsx: 'react' },
    logs: ['<b></b>'],
  },
  'a mock in a function stays in place': main(
    `${SPY} import { loaded, run } from './app';
     const later = () => Spy.mockModule('./config', { load: () => 'fake' });
     log(loaded, run()); later(); log(run());`,
    ['real', 'real', 'fake'],
  ),
  'a mock in a top-level block or condition moves with its statement': main(
    `${SPY} import { loaded } from './app'; const wanted = true;
     if (wanted) { Spy.mockModule('./config', { load: () => 'fake' }); } log(loaded);`,
    ['fake'],
  ),
  'deferred imports stay live, and keep their default interop': main(
    `${SPY} import ms from 'ms'; import plain, { member } from 'plain'; import * as all from 'plain';
     import first, { count, next } from './counter'; import * as counter from './counter';
     Spy.mockModule('./config', 'load');
     next(); log(ms('1s'), plain.member, member, all.member, all.default === plain, first, count, counter.count);`,
    [1000, 1, 1, 1, true, 'default', 1, 1],
    {
      more: {
        'counter.ts': "export let count = 0; export const next = () => count++; export default 'default';",
        'node_modules/plain/index.js': 'exports.member = 1;',
      },
    },
  ),
  'a deferred import may be exported again': main("import { run } from './helper'; log(run());", ['fake'], {
    more: {
      'helper.ts': `${SPY} import { run } from './app'; Spy.mockModule('./config', { load: () => 'fake' }); export { run };`,
    },
  }),
  'an import of types alone is still dropped': main(
    `${SPY} import { Shape } from './types'; import { run, type Other } from './app'; Spy.mockModule('./config', { load: () => 1 });
     const shape: Shape | Other = run(); log(shape);`,
    [1],
    { more: { 'types.ts': "export interface Shape {} throw new Error('loaded');" } },
  ),
  'a module may be mocked by several calls': main(
    `${SPY} import { both } from './pair'; Spy.mockModule('./two', { a: () => 1 }); Spy.mockModule('./two', { b: () => 2 }); log(both);`,
    [[1, 2]],
    {
      more: {
        'two.ts': 'export const a = () => 0, b = () => 0;',
        'pair.ts': "import { a, b } from './two'; export const both = [a(), b()];",
      },
    },
  ),
  'a mocked module loads under the mocks above it': main(
    `${SPY} import { loaded } from './app'; const value = 'fake';
     Spy.mockModule('./config', { load: () => value }); Spy.mockModule('./app', 'run'); log(loaded);`,
    ['fake'],
  ),
  'but ahead of a mock that has no behaviour yet': main(
    `${SPY} import { loaded } from './app'; Spy.mockModule('./config', 'load'); Spy.mockModule('./app', 'run'); log(loaded);`,
    ['real'],
  ),
  'and ahead of a mock whose fake is not ready to run': main(
    `${SPY} import { loaded } from './app'; import { fixture } from './fixtures';
     Spy.mockModule('./config', { load: () => fixture }); Spy.mockModule('./app', 'run'); log(loaded);`,
    ['real'],
    { more: { 'fixtures.ts': "export const fixture = 'fixture';" } },
  ),
  'a mocked module that imports another mocked module follows its mock': main(
    `${SPY} import { run } from './app';
     const app = Spy.watchModule('./app', 'run'); Spy.mockModule('./config', { load: () => 'fake' });
     log(run(), app.run.getCallCount());`,
    ['fake', 1],
  ),
  'the test file may have a top-level await of its own': main(
    `${SPY} import { loaded, run } from './app'; const value = await Promise.resolve('awaited');
     Spy.mockModule('./config', { load: () => value }); await null; log(loaded, run());`,
    ['awaited', 'awaited'],
    { on: /ES modules/ },
  ),
  'the code under test may have one': main(
    `${SPY} import { late } from './slow'; Spy.mockModule('./config', { load: () => 'fake' }); log(late);`,
    ['fake'],
    {
      on: /ES modules/,
      more: { 'slow.ts': "import { load } from './config'; await null; export const late = load();" },
    },
  ),
  'the code under test may be imported by hand': main(
    `${SPY} Spy.mockModule('./config', { load: () => 'fake' });
     export const main = async () => log((await import('./app')).loaded);`,
    ['fake'],
  ),
  'a specifier with a quote in it stays text': main(
    `${SPY} import { run } from './user'; Spy.mockModule("./it's \${odd}", { f: () => 'fake' }); log(run());`,
    ['fake'],
    {
      more: {
        "it's ${odd}.ts": 'export const f = () => 0;',
        'user.ts': 'import { f } from "./it\'s ${odd}"; export const run = () => f();',
      },
    },
  ),
};
