// What version 0.1.0 gave its users. These lists may grow, but nothing may leave them.
const { runHost } = require('../hosts/harness');

const words = (text) => text.split(/\s+/);
const PLUGIN = { values: ['default'] };

const ENTRIES = {
  spyswap: {
    values: ['Spy'],
    types: words('ComponentSpies Expected LooseSpies Matcher Spies SpyInstance SpyMembers'),
  },
  'spyswap/proxy': {
    values: words('AssertionFactory Spy createSpy'),
    types: words('ArgumentTransformer Assert Indexable MethodNames MethodParameters MethodReturnType PickOnlyMethods'),
  },
  'spyswap/auto-spies': {
    values: words(`ObserverSpy SubscriberSpy autoUnsubscribe createFunctionSpy createSpyFunction fakeTime provideAutoSpy
      createObservableWithValues createSpyFromClass queueForAutoUnsubscribe subscribeSpyTo`),
    types: words('ClassSpyConfiguration FunctionSpy ObserverSpyConfig Spy ValueConfig ValueConfigPerCall'),
  },
  'spyswap/transformer': { values: words('default factory name version'), types: words('Extras TsJestCompiler') },
  ...Object.fromEntries(
    words('babel-plugin vite esbuild webpack rspack rollup rolldown').map((name) => [`spyswap/${name}`, PLUGIN]),
  ),
  'spyswap/register': { values: [] },
};

const STATICS = words(`on onMany mock mockModule watchModule mockReactComponents initMocks restoreAll resetAll configure
  setup IGNORE COMPARE MAPPER`);
const MEMBERS = words(`calls returns resolves rejects throws transparent transparentAfter reset restore configure
  addSnapshotSerializer wasCalled wasNotCalled wasCalledWith wasNotCalledWith hasCallHistory hasProps getCallCount
  getAllCallArguments getCallArguments getCallArgument getFirstCallArgument getLatestCallArgument getProps getOriginal
  showCallArguments`);
const OPTIONS = "{ include: 'src', exclude: [/x/], hoist: 'await', importSources: ['./spy'], cache: false }";

/** A program that names all of the above, so that it neither compiles nor runs without one of them. */
function program() {
  const entries = Object.entries(ENTRIES).flatMap(([entry, { values, types = [] }], index) => [
    `import '${entry}';`,
    ...values.map((name) => `import { ${name} as ${name}${index} } from '${entry}'; need(${name}${index}, '${name}');`),
    ...types.map((name) => `export type { ${name} as Type${name}${index} } from '${entry}';`),
  ]);
  return [
    'declare const console: { log(text: string): void };',
    'function need(value: unknown, name: string) { if (value === undefined) throw new Error(`${name} is gone`); }',
    ...entries,
    ...STATICS.map((name) => `need(Spy0.${name}, 'Spy.${name}');`),
    ...MEMBERS.map((name) => `need(Spy0().${name}, 'spy.${name}');`),
    `import esbuild from 'spyswap/esbuild'; esbuild(${OPTIONS});`,
    "console.log('all there');",
  ].join('\n');
}

test('the released entry points keep their names and types, as CommonJS and as ES modules', async () => {
  const compilerOptions = { module: 'nodenext', strict: true, skipLibCheck: true, rootDir: 'src', outDir: 'out' };
  const { status, output } = await runHost('plain-jest', {
    specs: { 'required.cts': program(), 'imported.mts': program() },
    files: { 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src/*.cts', 'src/*.mts'] }) },
    commands: ['tsc', 'node out/required.cjs', 'node out/imported.mjs'],
  });
  expect(output).toMatch(/all there[^]*all there/);
  expect(status).toBe(0);
});
