import { peek, type Bag } from '../values/kinds';

export type Register = (hook: () => void) => unknown;

/** The test runner, as far as it can be told from the global object and from what test files import. */
export interface Runner {
  name: 'jest' | 'vitest' | 'bun' | 'mocha' | 'jasmine' | 'other';
  beforeEach: Register;
  afterEach: Register;
  beforeAll: Register | undefined;
  afterAll: Register | undefined;
  expect: unknown;
  /** Differs between two runs in one realm, each of which needs hooks of its own. */
  key: unknown[];
  /** The file that the run is for, where each file has a run of its own. */
  testPath: unknown;
}

const globals = globalThis as unknown as Bag;

/** The runner's own functions, behind those that `globals.ts` has put in their place. */
export const unwatched = new WeakMap<object, object>();

let lastProbe: { describe: unknown; root: unknown } | undefined;

/** `sources` may provide hooks when the global object has none. */
export function findRunner(sources: readonly unknown[]): Runner | undefined {
  const source = [globals, ...sources, bunTestModule()].find(providesHooks);
  if (!source) return undefined;
  const hook = (...names: string[]): Register | undefined =>
    names.map((name) => ownFunction(peek(source, name))).find(Boolean);
  const hooks = {
    beforeEach: hook('beforeEach', 'setup') as Register,
    afterEach: hook('afterEach', 'teardown') as Register,
    beforeAll: hook('beforeAll', 'before', 'suiteSetup'),
    afterAll: hook('afterAll', 'after', 'suiteTeardown'),
    expect: peek(source, 'expect'),
  };
  return { ...hooks, ...identify(hooks) };
}

function providesHooks(source: unknown): boolean {
  const has = (name: string): boolean => typeof peek(source, name) === 'function';
  return (has('beforeEach') && has('afterEach')) || (has('suiteSetup') && has('setup') && has('teardown'));
}

/** In these, a top-level hook covers every file of the run. */
export function sharesRootSuite({ name }: Runner): boolean {
  return name === 'mocha' || name === 'jasmine';
}

/** These go on to other files in the same realm. */
export function outlivesFile({ name }: Runner): boolean {
  return name === 'vitest' || name === 'bun';
}

/** Jest fails the run over a hook that comes too late, and Vitest drops it. */
export function acceptsHooks(): boolean {
  const running = path(globals, '__vitest_worker__', 'current', 'result', 'state') === 'run';
  return !running && peek(jestState(), 'hasStarted') !== true;
}

/** Jest fails a suite that has hooks and no tests, and whether it will have tests is known only after its body. */
export function dropHooksOfEmptySuite(hooks: readonly unknown[]): void {
  interface Block {
    type: string;
    children: Block[];
    hooks: { fn: unknown }[];
  }
  const hasTests = (block: Block): boolean => block.children.some((child) => child.type === 'test' || hasTests(child));
  const block = peek(jestState(), 'currentDescribeBlock') as Block | undefined;
  if (block && !hasTests(block)) block.hooks = block.hooks.filter(({ fn }) => !hooks.includes(fn));
}

function identify({
  beforeEach,
  expect,
}: Pick<Runner, 'beforeEach' | 'expect'>): Pick<Runner, 'name' | 'key' | 'testPath'> {
  const worker = globals.__vitest_worker__;
  if (worker) return { name: 'vitest', key: [worker, peek(worker, 'filepath')], testPath: peek(worker, 'filepath') };
  if (Symbol.for('jest-native-promise') in globals) {
    return { name: 'jest', key: [], testPath: peek(callOn(expect, 'getState'), 'testPath') };
  }
  const jasmineEnv = callOn(globals.jasmine, 'getEnv');
  if (jasmineEnv) return { name: 'jasmine', key: [jasmineEnv], testPath: undefined };
  const root = mochaRoot();
  if (root) return { name: 'mocha', key: [root], testPath: undefined };
  const main = path(globals, 'Bun', 'main');
  if (main) return { name: 'bun', key: [main], testPath: main };
  return { name: 'other', key: [beforeEach], testPath: path(globals, 'process', 'argv', '1') };
}

/** Mocha hands each file new functions, and tells its root suite only as the parent of a suite. */
function mochaRoot(): unknown {
  const describe = ownFunction(globals.describe ?? globals.suite) as ((...args: unknown[]) => unknown) | undefined;
  if (!describe || !(ownFunction(globals.xspecify) ?? ownFunction(globals.suiteSetup))) return undefined;
  if (lastProbe?.describe !== describe) {
    let root = peek(
      describe('', () => undefined),
      'parent',
    );
    callOn(peek(root, 'suites'), 'pop');
    while (peek(root, 'parent')) root = peek(root, 'parent');
    lastProbe = { describe, root };
  }
  return lastProbe.root;
}

/** Bun has no globals: it adds an import to each file that uses their names. */
function bunTestModule(): unknown {
  return callOn(globals.Bun, 'jest', path(globals, 'Bun', 'main'));
}

function jestState(): unknown {
  const key = Object.getOwnPropertySymbols(globals).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  return key && globals[key];
}

function ownFunction(value: unknown): Register | undefined {
  return typeof value === 'function' ? ((unwatched.get(value) ?? value) as Register) : undefined;
}

export function path(start: unknown, ...keys: string[]): unknown {
  return keys.reduce(peek, start);
}

/** For asking what may not be there, or may refuse. */
export function callOn(holder: unknown, key: string, ...args: unknown[]): unknown {
  const method = peek(holder, key);
  try {
    return typeof method === 'function' ? Reflect.apply(method, holder, args) : undefined;
  } catch {
    return undefined;
  }
}
