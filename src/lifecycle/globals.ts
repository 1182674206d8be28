import { RUNNER_CURRIED, RUNNER_FUNCTIONS, RUNNER_MODIFIERS, type CallbackKind } from '../../rewrite/runner-names';
import { peek, type Bag } from '../values/kinds';
import { currentScope, endUnmarkedFile } from './frames';
import { mark } from './marks';
import { addCloser, joinNewRun } from './run';
import { acceptsHooks, callOn, sharesRootSuite, unwatched, type Runner } from './runner';

type Declare = (...args: unknown[]) => unknown;

const globals = globalThis as unknown as Bag;

/** Installs the hooks, unless this run has them. Anything that may be the first to run in a new run calls it. */
export function joinRun(): void {
  const run = joinNewRun();
  if (!run) return;
  watchGlobals(run.runner);
  if (run.runner.name === 'jasmine') skipOwnFrame(run.runner.key[0]);
}

export function titleOf(title: unknown): string {
  return typeof title === 'function' ? title.name : typeof title === 'object' ? '' : String(title);
}

/**
 * The compile step marks a file's own suites and tests. This marks the rest: those of a file that was not compiled,
 * and those that a shared function or an alias declares. Tests need it only where files share a root suite.
 */
function watchGlobals(runner: Runner): void {
  for (const [name, kind] of RUNNER_FUNCTIONS) {
    const current = globals[name];
    if (typeof current !== 'function' || unwatched.has(current) || !needsWatching(runner, current, kind)) continue;
    let value = watched(current, kind);
    if (runner.name !== 'mocha') {
      Reflect.set(globals, name, value);
      continue;
    }
    // Mocha assigns its functions anew ahead of each file, which is the one sign that the last file is over.
    Reflect.defineProperty(globals, name, {
      configurable: true,
      enumerable: true,
      get: () => value,
      set(next: unknown) {
        value = watched(next, kind);
        endUnmarkedFile(true);
      },
    });
  }
}

function needsWatching(runner: Runner, declare: unknown, kind: CallbackKind): boolean {
  if (kind === 'suite') return true;
  if (kind === 'test') return sharesRootSuite(runner);
  if (kind === 'afterEachHook') return declare === runner.afterEach && runner.name !== 'vitest';
  // A library's top-level `beforeEach` is for all files, and must not bring along the mocks of the one that loaded it.
  return declare === runner.beforeAll || declare === runner.afterAll;
}

/** Jasmine takes the file of a suite or spec from a fixed place in the stack, which the proxy has moved by one. */
function skipOwnFrame(env: unknown): void {
  const configuration = callOn(env, 'configuration');
  for (const option of ['extraDescribeStackFrames', 'extraItStackFrames']) {
    const frames = peek(configuration, option);
    if (typeof frames === 'number') callOn(env, 'configure', { [option]: frames + 1 });
  }
}

function watched(declare: unknown, kind: CallbackKind): unknown {
  if (typeof declare !== 'function' || unwatched.has(declare)) return declare;
  const proxy = new Proxy(declare as Declare, {
    apply(target, receiver: object, args: unknown[]) {
      joinRun();
      const marks = kind === 'afterEachHook' ? args : markBodies(kind, args);
      const result = Reflect.apply(target, unwatched.get(receiver) ?? receiver, marks);
      if (kind === 'afterEachHook' && currentScope().kind === 'file' && acceptsHooks()) addCloser();
      return result;
    },
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof key !== 'string' || typeof member !== 'function' || isFixed(target, key)) return member;
      if (RUNNER_CURRIED.has(key)) return (...args: unknown[]) => watched(Reflect.apply(member, target, args), kind);
      return RUNNER_MODIFIERS.has(key) ? watched(member, kind) : member;
    },
  });
  unwatched.set(proxy, declare);
  return proxy;
}

function markBodies(kind: CallbackKind, args: unknown[]): unknown[] {
  return args.map((arg, index) => (index === 0 && kind !== 'hook' ? arg : mark(kind, arg, titleOf(args[0]))));
}

/** A proxy may not answer otherwise than its target for such a property. */
function isFixed(target: object, key: string): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
  return descriptor?.configurable === false && descriptor.writable === false;
}
