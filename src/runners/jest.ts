import { peek } from '../values/kinds';
import { callOn, globals } from './probing';
import type { RunnerKind } from './runner';

interface Block {
  type: string;
  children: Block[];
  hooks: { fn: unknown }[];
}

// Not called `jest`, which Jest declares in each module.
export const jestRunner: RunnerKind = {
  recognise(hooks) {
    if (!(Symbol.for('jest-native-promise') in globals)) return undefined;
    return {
      hooks,
      runKey: [],
      files: 'alone',
      testFile: peek(callOn(hooks.expect, 'getState'), 'testPath'),
      confinesHooks: true,
      runsAfterEachInOrder: true,
      // It fails the run over a hook that comes too late.
      acceptsHooks: () => peek(runState(), 'hasStarted') !== true,
      suiteDeclared: dropHooksOfEmptySuite,
    };
  },
};

/** Jest fails a suite that has hooks and no tests, and whether it will have tests is known only after its body. */
function dropHooksOfEmptySuite(ownHooks: readonly unknown[]): void {
  const block = peek(runState(), 'currentDescribeBlock') as Block | undefined;
  if (block && !hasTests(block)) block.hooks = block.hooks.filter(({ fn }) => !ownHooks.includes(fn));
}

function hasTests(block: Block): boolean {
  return block.children.some((child) => child.type === 'test' || hasTests(child));
}

function runState(): unknown {
  const key = Object.getOwnPropertySymbols(globals).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  return key && globals[key];
}
