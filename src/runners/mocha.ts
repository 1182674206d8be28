import { peek } from '../values/kinds';
import { callOn, globals, ownFunction, path } from './probing';
import type { RunnerKind } from './runner';

let lastProbe: { describe: unknown; root: unknown } | undefined;

export const mocha: RunnerKind = {
  recognise(hooks) {
    const root = rootSuite();
    if (!root) return undefined;
    return {
      hooks,
      runKey: [root],
      files: 'together',
      runsAfterEachInOrder: true,
      reassignsGlobals: true,
      describeTest: (receiver) => ({ body: path(receiver, 'currentTest', 'fn') as object | undefined }),
    };
  },
};

/** Mocha hands each file new functions, and tells its root suite only as the parent of a suite. */
function rootSuite(): unknown {
  const describe = ownFunction(globals.describe ?? globals.suite) as ((...args: unknown[]) => unknown) | undefined;
  if (!describe || !(ownFunction(globals.xspecify) ?? ownFunction(globals.suiteSetup))) return undefined;
  if (lastProbe?.describe !== describe) {
    const probe = describe('', () => undefined);
    let root = peek(probe, 'parent');
    callOn(peek(root, 'suites'), 'pop');
    while (peek(root, 'parent')) root = peek(root, 'parent');
    lastProbe = { describe, root };
  }
  return lastProbe.root;
}
