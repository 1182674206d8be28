import { register } from '../../runners/probing';
import { isUnmarkedFile } from '../../scopes/frames';
import { acceptsHooks, currentRun } from '../../scopes/run';
import { openTests } from '../../scopes/tests';
import type { Mock } from '../core/mock';
import { mocksAreInitialised, startMock } from '../core/starting';

/**
 * A file that was not compiled and imports its `describe` has suites that nothing here can see. A mock declared in
 * one looks like the file's, so the runner is asked: it runs a hook added now for the tests of that very block.
 */
export function confineToBlock(mock: Mock): void {
  const runner = currentRun()?.runner;
  if (!runner?.confinesHooks || !isUnmarkedFile(mock.scope) || !acceptsHooks()) return;
  const { beforeAll, afterAll, beforeEach } = runner.hooks;
  let inBlock = false;
  mock.appliesNow = () => inBlock || openTests().length === 0;
  if (beforeAll && afterAll) {
    register(beforeAll, () => void (inBlock = true));
    register(afterAll, () => void (inBlock = false));
  } else {
    register(beforeEach, () => {
      if (mocksAreInitialised()) startMock(mock, mock.scope);
    });
  }
}

/** A `Spy.on` outside a test lasts to the end of the next. Where files share a realm, that is its own file's next. */
export function confineToFile(mock: Mock): void {
  const file = mock.scope.outermost;
  const files = currentRun()?.runner.files ?? 'alone';
  if (files === 'alone' || mock.scope.kind === 'test' || file.kind !== 'file') return;
  file.members.push({
    startsWithScope: true,
    start: () => void (mock.wasRestored || mock.start()),
    stop: () => mock.stop(),
  });
}
