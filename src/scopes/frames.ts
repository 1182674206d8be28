import { eachInSpiteOfErrors, Scope } from './scope';

/**
 * Something that is under way, and holds a scope meanwhile: a file that loads or a suite's body (`declaring`), a suite
 * whose tests run, a test, a hook.
 */
export interface Frame {
  readonly kind: 'declaring' | 'suite' | 'test' | 'hook';
  readonly scope: Scope;
}

const frames: Frame[] = [];

/** The scope of the top-level statements of a file that does not announce itself. Held until it is known to be over. */
let unmarkedFile: Scope | undefined;

export function openFrame(kind: Frame['kind'], scope: Scope): Frame {
  const frame = { kind, scope };
  frames.push(frame);
  scope.hold();
  return frame;
}

/** Harmless if repeated. */
export function closeFrame(frame: Frame | undefined): void {
  const index = frame ? frames.lastIndexOf(frame) : -1;
  if (index !== -1) frames.splice(index, 1)[0]?.scope.release();
}

export function closeFrames(matches: (frame: Frame) => boolean): void {
  eachInSpiteOfErrors(frames.filter(matches).reverse(), closeFrame);
}

export function lastFrame(matches: (frame: Frame) => boolean = () => true): Frame | undefined {
  for (let index = frames.length - 1; index >= 0; index--) if (matches(frames[index] as Frame)) return frames[index];
  return undefined;
}

/** The scope to which a declaration made now belongs. */
export function currentScope(): Scope {
  const frame = frames[frames.length - 1];
  if (frame) return frame.scope;
  if (!unmarkedFile) (unmarkedFile = new Scope('file')).hold();
  return unmarkedFile;
}

export function isUnmarkedFile(scope: Scope): boolean {
  return scope === unmarkedFile;
}

/** `sawTests` says that its tests, if it had any, would have been noticed. */
export function endUnmarkedFile(sawTests: boolean): void {
  const scope = unmarkedFile;
  unmarkedFile = undefined;
  scope?.release();
  if (sawTests && scope && !scope.hasTests && (scope.hasHooks || scope.members.length > 0)) scope.coverRun();
}

export function noteTestIn(scope: Scope): void {
  for (let around: Scope | undefined = scope; around && !around.hasTests; around = around.parent) {
    around.hasTests = true;
  }
}
