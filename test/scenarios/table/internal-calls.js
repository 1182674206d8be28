const { fake, mocking } = require('../harness/mocking');

const SPY = "import { Spy } from 'spyswap';";
const [R, F] = ['real', 'fake'];
const inside = (name, specifier = './app') => `${fake(specifier, name)}.${name}.configure({ internalCalls: true })`;

/** `run` calls the export `name` of its own module. */
const reached = (app, name = 'clean', { file = 'app.ts', ...rest } = {}) =>
  mocking(
    { [file]: app },
    R,
    {
      [inside(name)]: F,
      [fake('./app', name)]: R,
      [`${inside(name)}.configure({ internalCalls: false })`]: R,
      [`${inside(name)}; ${fake('./app', name, 'inner')}`]: R,
    },
    rest,
  );
const RUN = 'export const run = () => clean();';

const watched = (app, name) => ({
  files: {
    'main.ts': `${SPY} import { run } from './app';
      const spy = Spy.watchModule('./app', '${name}').${name}.configure({ internalCalls: true });
      log(run(), spy.getCallCount());`,
    'app.ts': app,
  },
  logs: [6, 3],
});

const component = (app, name = 'Item') => ({
  files: {
    'main.tsx': `${SPY} import { renderToStaticMarkup } from 'react-dom/server'; import { List } from './app';
      Spy.mockReactComponents('./app', '${name}').${name}.configure({ internalCalls: true });
      log(renderToStaticMarkup(<List />)); Spy.restoreAll(); log(renderToStaticMarkup(<List />));`,
    'app.tsx': `import { Component, memo } from 'react'; ${app} export const List = () => <ul><Item /></ul>;`,
  },
  logs: ['<ul></ul>', '<ul><li></li></ul>'],
});

module.exports = {
  'a declaration': reached(`export function clean() { return 'real'; } ${RUN}`),
  'an arrow function': reached(`export const clean = () => 'real'; ${RUN}`),
  'a result': reached(`export const clean = [() => 'real'][0]; ${RUN}`),
  'a renamed export': reached(`const clean = () => 'real'; export { clean as tidy }; ${RUN}`, 'tidy'),
  'a default declaration': reached(`export default function clean() { return 'real'; } ${RUN}`, 'default'),
  'a default copy': reached(`const clean = [() => 'real'][0]; export default clean; ${RUN}`, 'default'),
  'a variable that was reassigned': reached(`export let clean = () => 'first'; clean = () => 'real'; ${RUN}`),
  'lowered code': reached(`export const clean = () => 'real'; ${RUN}`, 'clean', {
    babel: { env: { targets: 'ie 11' } },
    compilerOptions: { target: 'es2015' },
  }),
  'CommonJS, by the local name': reached(
    "const clean = () => 'real'; module.exports = { clean, run: () => clean() };",
    'clean',
    { file: 'app.js', on: /CommonJS|bundle/ },
  ),
  'CommonJS, through exports': reached("exports.clean = () => 'real'; exports.run = () => exports.clean();", 'clean', {
    file: 'app.js',
    on: /CommonJS/,
  }),
  recursion: watched(
    'export function fact(n: number): number { return n > 1 ? n * fact(n - 1) : 1; } export const run = () => fact(3);',
    'fact',
  ),
  'recursion by an inner name': watched(
    'export const fact = function self(n: number): number { return n > 1 ? n * self(n - 1) : 1; }; export const run = () => fact(3);',
    'fact',
  ),
  'a class that makes its own instances': watched(
    `export class Link { static #start = 0; size: number;
       constructor(n: number) { this.size = n + (n > 1 ? new Link(n - 1).size : Link.#start); } }
     export const run = () => new Link(3).size;`,
    'Link',
  ),
  'JSX: a function': component('export const Item = () => <li />;'),
  'JSX: memo': component('export const Item = memo(() => <li />);'),
  'JSX: a class': component('export default class Item extends Component { render() { return <li />; } }', 'default'),
  'importers of the other name stay real': mocking(
    {
      'text.ts':
        "export function clean() { return 'real'; } export { clean as tidy }; export const title = () => clean();",
      'app.ts': `import { clean, tidy, title } from './text'; import * as all from './text';
        export const run = () => [title(), clean(), tidy(), all.tidy()];`,
    },
    [R, R, R, R],
    { [inside('clean', './text')]: [F, F, R, R] },
  ),
  "an alias's module, and not its origin's": mocking(
    {
      'origin.ts': "export const noop = () => 'real'; export const inOrigin = () => noop();",
      'alias.ts': "import { noop } from './origin'; export const track = noop; export const inAlias = () => track();",
      'app.ts': `import { inOrigin } from './origin'; import { inAlias } from './alias';
        export const run = () => [inAlias(), inOrigin()];`,
    },
    [R, R],
    { [inside('track', './alias')]: [F, R] },
  ),
  'through a barrel, and with Spy.on': mocking(
    { 'app.ts': `export const clean = () => 'real'; ${RUN}`, 'barrel.ts': "export { clean as tidy } from './app';" },
    R,
    { [inside('tidy', './barrel')]: F, "Spy.on(app, 'clean').configure({ internalCalls: true }).returns('fake')": F },
    { top: "import * as app from './app';" },
  ),
  'for all spies, unless one says otherwise': mocking({ 'app.ts': `export const clean = () => 'real'; ${RUN}` }, R, {
    [`${fake('./app', 'clean')}; Spy.configure({ internalCalls: true })`]: F,
    [fake('./app', 'clean', 'next')]: 'next',
    [`${fake('./app', 'clean')}.clean.configure({ internalCalls: false })`]: R,
  }),
  'a module that reassigns the export meanwhile keeps that': {
    files: {
      'main.ts': `${SPY} import { run, upgrade } from './app'; ${inside('clean')};
        log(run()); upgrade(); Spy.restoreAll(); log(run());`,
      'app.ts': `export let clean = () => 'real'; export const upgrade = () => { clean = () => 'next'; }; ${RUN}`,
    },
    logs: [F, 'next'],
  },
  'a function that is passed as text still stands alone': {
    files: {
      'main.ts': "import { fact } from './app'; log((0, eval)(`(${fact})`)(3));",
      'app.ts': 'export function fact(n: number): number { return n > 1 ? n * fact(n - 1) : 1; }',
    },
    logs: [6],
    unchanged: true,
  },
  'a module that was not compiled is an error': {
    files: { 'main.ts': `${SPY} ${inside('a', 'pkg')};`, 'node_modules/pkg/index.js': 'exports.a = () => 1;' },
    error: ["internalCalls cannot reach the calls of 'a' inside 'pkg'", 'was not compiled'],
  },
  'so is a spy that replaces nothing': {
    files: { 'main.ts': `${SPY} Spy('free').configure({ internalCalls: true });` },
    error: 'only the mock of an export can get its internal calls',
  },
};
