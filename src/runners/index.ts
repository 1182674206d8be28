import { dialect } from '../values/dialect';
import { peek } from '../values/kinds';
import { bun } from './bun';
import { generic } from './generic';
import { jasmine } from './jasmine';
import { jestRunner } from './jest';
import { mocha } from './mocha';
import { node } from './node';
import { globals, ownFunction } from './probing';
import type { HookSource, Register, Runner, RunnerKind } from './runner';
import { storybook } from './storybook';
import { vitest } from './vitest';

/** In the order in which they are asked. */
const KINDS: readonly RunnerKind[] = [storybook, vitest, jestRunner, jasmine, mocha, bun, node, generic];

/** `sources` may provide hooks when the global object has none. */
export function findRunner(sources: readonly unknown[]): Runner | undefined {
  const holder =
    [globals, ...sources].find(providesHooks) ?? KINDS.map((kind) => kind.ownHooks?.()).find(providesHooks);
  if (!holder) return undefined;
  const hooks = hooksOf(holder);
  for (const kind of KINDS) {
    const runner = kind.recognise(hooks);
    if (runner) return runner;
  }
  return undefined;
}

/** Each entry point calls it, since any of them may be the only one that is loaded. */
export function learnDialects(): void {
  for (const kind of KINDS) Object.assign(dialect, kind.dialect);
}

function providesHooks(source: unknown): boolean {
  const has = (name: string): boolean => typeof peek(source, name) === 'function';
  return (has('beforeEach') && has('afterEach')) || (has('suiteSetup') && has('setup') && has('teardown'));
}

function hooksOf(holder: unknown): HookSource {
  const hook = (...names: string[]): Register | undefined =>
    names.map((name) => ownFunction(peek(holder, name))).find(Boolean);
  return {
    holder,
    beforeEach: hook('beforeEach', 'setup') as Register,
    afterEach: hook('afterEach', 'teardown') as Register,
    beforeAll: hook('beforeAll', 'before', 'suiteSetup'),
    afterAll: hook('afterAll', 'after', 'suiteTeardown'),
    expect: peek(holder, 'expect'),
  };
}
