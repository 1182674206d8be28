import type { Fixture, FixtureSteps } from '../runners/runner';
import { runIn } from './declaring';
import { closeFrame, lastFrame, openFrame } from './frames';
import { noticeRunningTest, testStartingWith } from './run';
import { Scope } from './scope';

/** A test's fixture is a part of that test. One that lasts longer has a scope, which is held until it is taken down. */
export function fixtureStarts({ lasts, context }: Fixture): FixtureSteps {
  if (lasts === 'test') {
    const { scope } = testStartingWith(context);
    return { setUp: (work) => runIn(scope, false, work), ready() {}, takenDown() {} };
  }
  noticeRunningTest();
  const file = lasts === 'file' ? lastFrame(({ kind }) => kind === 'suite')?.scope.outermost : undefined;
  const scope = new Scope('fixture', file);
  if (lasts === 'run') scope.coverRun();
  else scope.hold();
  const frame = openFrame('declaring', scope);
  return {
    setUp: (work) => runIn(scope, false, work),
    ready: () => closeFrame(frame),
    takenDown() {
      closeFrame(frame);
      scope.release();
    },
  };
}
