import { isUnmarkedFile } from './frames';
import { mocksAreInitialised, startMock } from './routine';
import { currentRun, register } from './run';
import { acceptsHooks, outlivesFile } from './runner';
import type { Scope, ScopedMock } from './scope';
import { openTests } from './tests';

/**
 * A file that was not compiled and imports its `describe` has suites that nothing here can see. A mock declared in
 * one looks like the file's, so the runner is asked: it runs a hook added now for the tests of that very block.
 */
export function confineToBlock(mock: ScopedMock, scope: Scope): void {
  const runner = currentRun()?.runner;
  if (!runner || !(runner.name === 'jest' || outlivesFile(runner))) return;
  if (!isUnmarkedFile(scope) || !acceptsHooks()) return;
  let inBlock = false;
  mock.appliesNow = () => inBlock || openTests().length === 0;
  if (runner.beforeAll && runner.afterAll) {
    register(runner.beforeAll, () => void (inBlock = true));
    register(runner.afterAll, () => void (inBlock = false));
  } else {
    register(runner.beforeEach, () => {
      if (mocksAreInitialised()) startMock(mock, scope);
    });
  }
}
