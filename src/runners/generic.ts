import { globals, path } from './probing';
import type { RunnerKind } from './runner';

/** Any other runner that has `beforeEach` and `afterEach`. */
export const generic: RunnerKind = {
  recognise: (hooks) => ({
    hooks,
    runKey: [hooks.beforeEach],
    files: 'alone',
    testFile: path(globals, 'process', 'argv', '1'),
    runsAfterEachInOrder: true,
    // Runners that are modelled on Vitest, such as Rstest, pass a context like its own.
    describeTest: (_, context) =>
      path(context, 'task') ? { context, concurrent: path(context, 'task', 'concurrent') === true } : {},
    watchTest(context, { end }) {
      const onTestFinished = path(context, 'onTestFinished');
      if (typeof onTestFinished === 'function') Reflect.apply(onTestFinished, context, [() => end()]);
      return typeof onTestFinished === 'function';
    },
  }),
};
