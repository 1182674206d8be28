import { lastFrame } from '../../scopes/frames';
import { openTests } from '../../scopes/tests';
import { peek } from '../../values/kinds';

const USUAL_DEPTH = 50;
const FRAMES_TO_SPARE = 2000;

/** How engines word the read of a variable that has no value yet, and of one that a bundler has made a `var`. */
const NOT_YET_DEFINED = /before initialization|uninitialized|^Cannot read propert.* of undefined/;

/**
 * Whether a fake that is this deep in calls of itself is about to exhaust the stack. No fixed depth can tell, and the
 * overflow itself cannot be caught if the fake is `async`.
 */
export function isEndless(depth: number): boolean {
  if (depth < USUAL_DEPTH) return false;
  const descend = (frames: number): number => (frames === 0 ? 0 : descend(frames - 1) + 1);
  try {
    descend(FRAMES_TO_SPARE);
    return false;
  } catch {
    return true;
  }
}

/** Whether a fake has failed in the way it does when the test file's imports, which are loading, have called it. */
export function ranTooEarly(error: unknown): boolean {
  const message = String(peek(error, 'message'));
  return (
    NOT_YET_DEFINED.test(message) &&
    !message.startsWith('spyswap') &&
    openTests().length === 0 &&
    lastFrame()?.kind !== 'hook'
  );
}
