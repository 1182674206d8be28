const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { createContext, runInContext } = require('node:vm');
const { buildSync } = require('esbuild');
const { expectPasses, hostNamed, runHost, testOn } = require('./harness');

const OBJECTS = join(__dirname, '../objects');

/** The files at or below these paths of test/objects, as `{ path: text }`. */
function filesOf(...starts) {
  const paths = readdirSync(OBJECTS, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  const wanted = paths.filter((path) => path.endsWith('.ts') && starts.some((start) => path.startsWith(start)));
  return Object.fromEntries(wanted.map((path) => [path, readFileSync(join(OBJECTS, path), 'utf8')]));
}

const countTests = (specs) =>
  Object.values(specs)
    .join('')
    .match(/^ *it\(/gm).length;

function passOn(host, specs, options) {
  return expectPasses(host, { specs, passed: countTests(specs), ...options });
}

const SUITES = ['checks', 'proxy/', 'auto-spies/'];

describe('the suites of spyswap/proxy and spyswap/auto-spies', () => {
  const runs = [
    ['plain-jest', 'matchers'],
    ['plain-vitest', 'matchers', 'libraries/'],
    ['plain-mocha'],
    ['plain-jasmine', 'matchers'],
    ['karma-babel', 'matchers', 'mocked-class/'],
  ];
  for (const [host, ...extras] of runs) {
    testOn(host)(`pass on ${hostNamed(host).title}`, () => passOn(host, filesOf(...SUITES, ...extras)));
  }

  test('pass with RxJS 6', () => {
    const version =
      "import { version } from 'rxjs/package.json';\nit('is RxJS 6', () => expect(version).toMatch(/^6/));";
    const specs = { ...filesOf('checks', 'auto-spies/'), 'version.spec.ts': version };
    return passOn('plain-jest', specs, { toolchains: ['rxjs6'] });
  });
});

describe('the types of both entry points', () => {
  const compilerOptions = { target: 'ES2022', module: 'nodenext', strict: true, noEmit: true, types: ['jasmine'] };
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) };

  test.each([
    ['RxJS 7', []],
    ['RxJS 6', ['rxjs6']],
  ])('accept right uses and refuse wrong ones, with %s', async (_, toolchains) => {
    const { status, output } = await runHost('plain-mocha', {
      ...{ specs: filesOf('types/'), files, toolchains },
      ...{ commands: ['tsc'], env: { NODE_OPTIONS: '' } },
    });
    expect({ status, errors: output.match(/.*error.*/g) }).toEqual({ status: 0, errors: null });
  });
});

/** Runs a script in a user's project, and returns what it printed as JSON. */
async function runScript(name, script, { flags = '', ...options } = {}) {
  const { status, output } = await runHost('plain-jest', {
    ...{ specs: { [name]: script }, commands: [`node ${flags} src/${name}`] },
    ...options,
  });
  if (status !== 0) throw new Error(output);
  return JSON.parse(output.match(/^[[{].*/m)[0]);
}

async function inProject(specs, inspect) {
  return (await runHost('plain-jest', { specs, commands: ['node --version'], inspect })).inspected;
}

const bundle = (folder, entry) =>
  buildSync({
    entryPoints: [join(folder, 'src', entry)],
    bundle: true,
    write: false,
    platform: 'neutral',
    format: 'iife',
  }).outputFiles[0].text;

test('Node loads spyswap/auto-spies as an ES module with RxJS 6', async () => {
  const script = `
    import { createObservableWithValues, subscribeSpyTo } from 'spyswap/auto-spies';
    console.log(JSON.stringify(subscribeSpyTo(createObservableWithValues([{ value: 1 }])).getValues()));`;
  expect(await runScript('load.mjs', script, { toolchains: ['rxjs6'] })).toEqual([1]);
});

test('each entry point loads the others, and RxJS, only if it needs them', async () => {
  const script = `
    const { readFileSync } = require('node:fs');
    const loadedSoFar = (entry) => {
      require(entry);
      const files = Object.keys(require.cache).filter((file) => file !== __filename);
      const code = files.map((file) => readFileSync(file, 'utf8')).join('');
      return ['AssertionFactory', 'createSpyFromClass', 'ReplaySubject'].filter((name) => code.includes(name));
    };
    console.log(JSON.stringify(['spyswap', 'spyswap/proxy', 'spyswap/auto-spies'].map(loadedSoFar)));`;
  expect(await runScript('load.cjs', script)).toEqual([
    [],
    ['AssertionFactory'],
    ['AssertionFactory', 'createSpyFromClass', 'ReplaySubject'],
  ]);
});

test('a proxy spy that nothing refers to is collected, although getSpy tracks it', async () => {
  const script = `
    const { Spy } = require('spyswap/proxy');
    const create = () => {
      const spy = Spy.create({ f() {} }, true);
      spy.proxy.f(spy);
      return spy;
    };
    const kept = create().proxy;
    const spies = [new WeakRef(create()), new WeakRef(Spy.getSpy(kept))];
    setImmediate(() => {
      gc();
      console.log(JSON.stringify([...spies.map((spy) => spy.deref() !== undefined), typeof kept]));
    });`;
  expect(await runScript('collect.cjs', script, { flags: '--expose-gc' })).toEqual([false, true, 'object']);
});

test('spyswap and spyswap/proxy work in an engine with no timers, process, DOM or runner', async () => {
  const code = await inProject(filesOf('checks', 'bare-engine', 'proxy/'), (folder) =>
    bundle(folder, 'bare-engine.ts'),
  );
  const engine = createContext();
  const hostGlobals = ['setTimeout', 'queueMicrotask', 'process', 'require', 'window', 'describe', 'URL'];
  expect(hostGlobals.filter((name) => runInContext(`typeof ${name}`, engine) !== 'undefined')).toEqual([]);

  runInContext(code, engine);
  expect(engine.finished).toBe(true);
});
