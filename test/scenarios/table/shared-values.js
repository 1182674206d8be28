const { fake, mocking } = require('../harness/mocking');

const SPY = "import { Spy } from 'spyswap';";
const [R, F] = ['real', 'fake'];
const origin = "export const noop = () => 'real'; export const pick = () => noop;";

/** `a.ts` and `b.ts` both export the function of `origin.ts`, in the way that `alias` says. */
const aliases = (alias, name = 'track') =>
  mocking(
    {
      'origin.ts': origin,
      'a.ts': alias,
      'b.ts': alias,
      'barrel.ts': `export { ${name} as renamed } from './a';`,
      'app.ts': `import { ${name} as a } from './a'; import { ${name} as b } from './b'; import { renamed } from './barrel';
        import * as all from './a'; import * as other from './b'; import { noop } from './origin';
        export const run = () => [a(), renamed(), all.${name}(), b(), other.${name}(), noop()];`,
    },
    [R, R, R, R, R, R],
    {
      [fake('./a', name)]: [F, F, F, R, R, R],
      [fake('./barrel', 'renamed')]: [F, F, F, R, R, R],
      [fake('./origin', 'noop')]: [F, F, F, F, F, F],
      [`${fake('./a', name, 'own')}; ${fake('./origin', 'noop')}`]: ['own', 'own', 'own', F, F, F],
      [`${fake('./origin', 'noop')}; ${fake('./b', name, 'own')}`]: [F, F, F, 'own', 'own', F],
    },
  );

/** `button.ts` exports one function as `Button` and as `default`, and a barrel swaps the names. */
const twins = (button) =>
  mocking(
    {
      'button.ts': button,
      'swapped.ts': "export { default as Button, Button as default } from './button';",
      'index.ts': "export * from './swapped';",
      'app.ts': `import byDefault, { Button } from './button'; import named from './swapped'; import * as index from './index';
        export const run = () => [Button(), named(), byDefault(), index.Button()];`,
    },
    [R, R, R, R],
    {
      [fake('./button', 'Button')]: [F, F, R, R],
      [fake('./button', 'default')]: [R, R, F, F],
      [fake('./index', 'Button')]: [R, R, F, F],
    },
  );

const reExport = (barrel, name, rest) =>
  mocking(
    {
      'origin.ts': origin,
      'barrel.ts': barrel,
      'app.ts': `import { ${name} as passed } from './barrel'; import { noop } from './origin';
        export const run = () => [passed(), noop()];`,
    },
    [R, R],
    { [fake('./barrel', name)]: [F, F], [fake('./origin', 'noop')]: [F, F] },
    rest,
  );

const redux = `const useSelector = () => 'real'; useSelector.withTypes = () => useSelector;
  exports.useSelector = useSelector;`;

const ofPackage = (hooks, name = 'useAppSelector') =>
  mocking(
    {
      'node_modules/redux/index.js': redux,
      'lib/redux.ts': hooks,
      'app.ts': `import { ${name} as own } from './lib/redux'; import { useSelector } from 'redux'; import all from 'redux';
        export const run = () => [own(), useSelector(), all.useSelector()];`,
    },
    [R, R, R],
    { [fake('./lib/redux', name)]: [F, R, R], [fake('redux', 'useSelector')]: [F, F, F] },
  );

module.exports = {
  'an alias': aliases("import { noop } from './origin'; export const track = noop;"),
  'an alias of the same name': aliases("import { noop as real } from './origin'; export const noop = real;", 'noop'),
  'an alias in an export list': aliases(
    "import { noop } from './origin'; const t = noop as any; export { t as track };",
  ),
  'an alias by default': aliases("import { noop } from './origin'; const t = noop; export default t;", 'default'),
  'an alias from a namespace': aliases("import * as all from './origin'; export const track = all.noop;"),
  'a destructured alias': aliases("import * as all from './origin'; export const { noop: track } = all;"),
  'a result that is the same value': aliases("import { pick } from './origin'; export const track = pick();"),
  'an alias of a package': ofPackage("import { useSelector } from 'redux'; export const useAppSelector = useSelector;"),
  'a result that is the value of a package': ofPackage(
    "import { useSelector } from 'redux'; export const useAppSelector = useSelector.withTypes<{}>();",
  ),
  "a member of a package's default export, under its own name": ofPackage(
    "import redux from 'redux'; export const useSelector = redux.useSelector;",
    'useSelector',
  ),
  'an alias of an alias': mocking(
    {
      'origin.ts': origin,
      'a.ts': "import { noop } from './origin'; export const a = noop; export const inA = () => a();",
      'b.ts': "import { a } from './a'; export const b = a;",
      'app.ts': `import { noop } from './origin'; import { a, inA } from './a'; import { b } from './b';
        export const run = () => [noop(), inA(), a(), b()];`,
    },
    [R, R, R, R],
    { [fake('./a', 'a')]: [R, R, F, F], [fake('./b', 'b')]: [R, R, R, F], [fake('./origin', 'noop')]: [F, F, F, F] },
  ),
  'an alias that loads under a mock of its origin keeps nothing of it': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('./origin', { NONE: ['fake'] });
        log(run()); Spy.restoreAll(); log(run());`,
      'origin.ts': 'export const NONE: string[] = [];',
      'a.ts': "import { NONE } from './origin'; export const ADMINS = NONE;",
      'app.ts': "import { ADMINS } from './a'; export const run = () => ADMINS;",
    },
    logs: [['fake'], []],
  },
  'Spy.on of two namespaces that hold one function': mocking(
    {
      'origin.ts': origin,
      'a.ts': "import { noop as real } from './origin'; export const noop = real;",
      'app.ts': `import { noop } from './origin'; import { noop as a } from './a'; export const run = () => [noop(), a()];`,
    },
    [R, R],
    {
      "Spy.on(a, 'noop').returns('own')": [R, 'own'],
      "Spy.on(origin, 'noop').returns('fake'); Spy.on(a, 'noop').returns('own')": [F, 'own'],
    },
    { top: "import * as a from './a'; import * as origin from './origin';" },
  ),
  'twins of a constant': twins("export const Button = () => 'real'; export default Button;"),
  'twins of a declaration': twins("export function Button() { return 'real'; } export { Button as default };"),
  'twins of a result': twins("const Button = [() => 'real'][0]; export { Button, Button as default };"),
  'twins in a barrel': mocking(
    {
      'button/button.ts': "export default () => 'real';",
      'button/index.ts': "export { default, default as Button } from './button';",
      'index.ts': "export { default as Button } from './button';",
      'app.ts': `import byDefault, { Button } from './button'; import { Button as renamed } from './index';
        import direct from './button/button'; export const run = () => [Button(), byDefault(), renamed(), direct()];`,
    },
    [R, R, R, R],
    {
      [fake('./button', 'Button')]: [F, R, R, F],
      [fake('./button', 'default')]: [R, F, F, F],
      [fake('./button/button', 'default')]: [F, F, F, F],
    },
  ),
  'twins of a package, one of which a barrel renames': mocking(
    {
      'node_modules/pkg/index.js': "exports.a = exports.b = () => 'real';",
      'barrel.ts': "export { a as b } from 'pkg';",
      'app.ts': `import { b as renamed } from './barrel'; import { a, b } from 'pkg';
        export const run = () => [a(), renamed(), b()];`,
    },
    [R, R, R],
    { [fake('pkg', 'a')]: [F, F, R], [fake('pkg', 'b')]: [R, R, F] },
  ),
  'a re-export in an export list': reExport("import { noop } from './origin'; export { noop as passed };", 'passed'),
  'a re-export by default': reExport("import { noop } from './origin'; export default noop;", 'default'),
  'CommonJS: aliases, re-exports and twins': mocking(
    {
      'origin.js': "function noop() { return 'real'; } module.exports = { noop, twin: noop };",
      'alias.js': "const { noop } = require('./origin'); const track = noop; exports.track = track;",
      'passed.js': "const { noop } = require('./origin'); module.exports = { track: noop };",
      'spread.js': "module.exports = { ...require('./alias') };",
      'app.js': `const { noop, twin } = require('./origin'); const alias = require('./alias');
        const { track } = require('./passed'); const spread = require('./spread');
        exports.run = () => [noop(), track(), alias.track(), spread.track(), twin()];`,
    },
    [R, R, R, R, R],
    {
      [fake('./alias', 'track')]: [R, R, F, F, R],
      [fake('./passed', 'track')]: [F, F, F, F, R],
      [fake('./origin', 'twin')]: [R, R, R, R, F],
    },
    { on: /CommonJS|bundle/ },
  ),
  'a result behind a barrel that was not compiled goes by value': mocking(
    {
      'store.ts': "export const store = [() => 'real'][0];",
      'barrel.ts': "export { store as renamed } from './store';",
      'app.ts': "import { renamed } from './barrel'; export const run = () => renamed();",
    },
    R,
    { [fake('./store', 'store')]: F },
    { options: { exclude: 'barrel.ts' } },
  ),
  'code from the first release, whose reads name no specifier, goes by value and name': mocking(
    {
      'origin.js': "const noop = () => 'real'; module.exports = { noop, twin: noop };",
      'alias.js': "const { noop } = require('./origin'); const track = noop; exports.track = track;",
      'node_modules/old/index.js': `const state = (globalThis[Symbol.for('spyswap.state')] ||= {});
        const live = (value, name) => (state.read ? state.read(value, name, undefined) : value);
        const { noop, twin } = require('../../origin'), { track } = require('../../alias');
        exports.run = () => [live(noop, 'noop')(), live(twin, 'twin')(), live(track, 'track')()];
        (state.modules ||= []).push({ contract: 1, importer: true });`,
      'app.ts': "export { run } from 'old';",
    },
    [R, R, R],
    // Nothing but its name shows that a read means the origin.
    { [fake('./origin', 'noop')]: [F, R, F], [fake('./alias', 'track')]: [R, F, F] },
    { on: /CommonJS/ },
  ),
  'a default export that is an object of functions': mocking(
    {
      'origin.ts': origin,
      'logger.ts': "import { noop } from './origin'; export default { info: () => 'real', debug: noop };",
      'app.ts': `import logger from './logger'; import { noop } from './origin';
        export const run = () => [logger.info(), logger.debug(), noop()];`,
    },
    [R, R, R],
    {
      "Spy.mockModule('./logger', 'info')": [undefined, R, R],
      "Spy.mockModule('./logger')": [undefined, undefined, R],
    },
  ),
};
