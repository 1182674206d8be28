import { closeFrame, currentScope, lastFrame, openFrame } from './frames';
import { noticeRunningTest } from './run';
import type { Scope } from './scope';
import { areTestsOverlapping, ownerlessScope } from './tests';

/** The test, hook or fixture whose synchronous part is running. */
let running: { scope: Scope; isBody: boolean } | undefined;

/** The scope for what the user declares now. */
export function declaringScope(): Scope {
  const isCertain = running !== undefined || lastFrame()?.scope.kind === 'fixture';
  if (!isCertain) noticeRunningTest();
  return isCertain || !areTestsOverlapping() ? currentScope() : ownerlessScope();
}

/** The scope of the test whose body is running for certain. */
export function runningBody(): Scope | undefined {
  return running?.isBody ? running.scope : undefined;
}

/** Runs code whose declarations belong to `scope`, whichever other tests are open. */
export function runIn<Result>(scope: Scope, isBody: boolean, work: () => Result): Result {
  const before = running;
  const frame = openFrame('test', scope);
  running = { scope, isBody };
  try {
    return work();
  } finally {
    running = before;
    closeFrame(frame);
  }
}
