import {
  isHook,
  RUNNER_CURRIED,
  RUNNER_FUNCTIONS,
  RUNNER_MODIFIERS,
  type CallbackKind,
} from '../../rewrite/runner-names';
import { globals, unwrapped } from '../runners/probing';
import type { Runner } from '../runners/runner';
import { fixtureStarts } from './fixtures';
import { currentScope, endUnmarkedFile } from './frames';
import { mark } from './marks';
import { addCleanUpHook, joinNewRun } from './run';

type Declare = (...args: unknown[]) => unknown;

/** Installs the hooks, unless this run has them. Anything that may be the first to run in a new run calls it. */
export function joinRun(): void {
  const run = joinNewRun(fixtureStarts);
  if (!run) return;
  watchGlobals(run.runner);
  run.runner.globalsWrapped?.();
}

export function titleOf(title: unknown): string {
  return typeof title === 'function' ? title.name : typeof title === 'object' ? '' : String(title);
}

/**
 * The compile step marks a file's own suites and tests. This marks the rest: those of a file that was not compiled,
 * and those that a shared function or an alias declares. Tests need it only where files load together.
 */
function watchGlobals(runner: Runner): void {
  for (const [name, kind] of RUNNER_FUNCTIONS) {
    const current = globals[name];
    if (typeof current !== 'function' || unwrapped.has(current) || !needsWatching(runner, current, kind)) continue;
    let value = watched(current, kind);
    if (!runner.reassignsGlobals) {
      Reflect.set(globals, name, value);
      continue;
    }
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
  if (kind === 'suite' || kind === 'aroundEachHook' || kind === 'aroundAllHook') return true;
  if (kind === 'test') return runner.files === 'together';
  if (kind === 'afterEachHook') return declare === runner.hooks.afterEach && runner.runsAfterEachInOrder;
  // A library's top-level `beforeEach` is for all files, and must not bring along the mocks of the one that loaded it.
  return declare === runner.hooks.beforeAll || declare === runner.hooks.afterAll;
}

function watched(declare: unknown, kind: CallbackKind): unknown {
  if (typeof declare !== 'function' || unwrapped.has(declare)) return declare;
  const proxy = new Proxy(declare as Declare, {
    apply(target, receiver: object, args: unknown[]) {
      joinRun();
      const marks = kind === 'afterEachHook' ? args : markBodies(kind, args);
      const result = Reflect.apply(target, unwrapped.get(receiver) ?? receiver, marks);
      if (kind === 'afterEachHook' && currentScope().kind === 'file') addCleanUpHook();
      return result;
    },
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof key !== 'string' || typeof member !== 'function' || isFixed(target, key)) return member;
      if (RUNNER_CURRIED.has(key)) return (...args: unknown[]) => watched(Reflect.apply(member, target, args), kind);
      return RUNNER_MODIFIERS.has(key) ? watched(member, kind) : member;
    },
  });
  unwrapped.set(proxy, declare);
  return proxy;
}

function markBodies(kind: CallbackKind, args: unknown[]): unknown[] {
  return args.map((arg, index) => (index === 0 && !isHook(kind) ? arg : mark(kind, arg, titleOf(args[0]))));
}

/** A proxy may not answer otherwise than its target for such a property. */
function isFixed(target: object, key: string): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
  return descriptor?.configurable === false && descriptor.writable === false;
}
