import type { FileFacts } from '../../rewrite/contract';
import { closeFrame, endUnmarkedFile, lastFrame, openFrame, type Frame } from './frames';
import { joinRun } from './globals';
import { addCleanUpHook, bracketSuite, currentRun, hookSources } from './run';
import { everyHeldScope, Scope } from './scope';

/** The files without tests, by name: one that is evaluated again takes over from itself. */
const coveringRun = new Map<string, Scope>();

/** A compiled file that uses `Spy`, from its first statement to its last. */
export class LoadingFile {
  readonly scope: Scope;
  hasAfterEach = false;
  private frame: Frame | undefined;
  private readonly isRunsOwn: boolean;
  private readonly afterBody: (() => void) | undefined;

  /** A helper that is evaluated for one test file alone is a part of that file, and has its scope. */
  constructor(
    private readonly facts: FileFacts,
    private readonly partOf?: Scope,
  ) {
    hookSources.imported = facts.runner ?? hookSources.imported;
    joinRun();
    unmarkedFileMayBeOver();
    coveringRun.get(facts.file ?? '')?.release();
    coveringRun.delete(facts.file ?? '');
    const runner = currentRun()?.runner;
    this.scope = partOf ?? new Scope('file', undefined, facts.file);
    this.scope.isTestFile ||= facts.tests === true;
    this.isRunsOwn =
      !partOf && typeof runner?.testFile === 'string' && stemOf(runner.testFile) === stemOf(facts.file ?? '');
    if (this.isRunsOwn && runner?.files === 'in turn') this.afterBody = bracketSuite(this.scope);
    this.proceed();
  }

  /** The file awaits an import. That loads under its scope, but what others declare meanwhile is not its own. */
  pause(): void {
    this.scope.hold();
    closeFrame(this.frame);
  }

  resume(): void {
    this.proceed();
    this.scope.release();
  }

  /** The import that it awaited has failed. */
  abandon(): void {
    this.scope.release();
  }

  end(): void {
    const { scope, facts } = this;
    if (this.hasAfterEach) addCleanUpHook();
    this.afterBody?.();
    // The realm ends with this file's tests, so the tests that nothing has marked are its own too.
    if (this.isRunsOwn && !this.afterBody) openFrame('suite', scope);
    closeFrame(this.frame);
    if (this.partOf || this.isRunsOwn || scope.hasTests || (facts.tests && currentRun())) return;
    scope.coverRun();
    if (facts.file) coveringRun.set(facts.file, scope);
  }

  private proceed(): void {
    const frame = (this.frame = openFrame('declaring', this.scope));
    // A file that has neither paused nor ended by the next tick has thrown.
    if (!this.facts.awaits) void Promise.resolve().then(() => closeFrame(frame));
  }
}

export function isSetUpFile(file: string | undefined): boolean {
  return coveringRun.has(file ?? '');
}

/** The name of the test file whose imports are loading, if it has put them off until after its mocks. */
export function loadingTestFile(): string | undefined {
  return [...everyHeldScope()].find(({ isTestFile }) => isTestFile)?.title;
}

/** Another file has announced itself. Only where files load together does that mean a new test file. */
export function unmarkedFileMayBeOver(): void {
  if (currentRun()?.runner.files === 'together' && !lastFrame()) endUnmarkedFile(true);
}

/** The runner may have the path of the emitted file. */
function stemOf(path: string): string {
  return path.replace(/^.*[\\/]|\.\w+$/g, '');
}
