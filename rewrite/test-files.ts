import type { RunnerCall } from './runner-calls';
import { isHook } from './runner-names';
import type { SourceFile } from './source-file';
import { namesTestFile } from './sources';

/** The calls that declare a suite or a test at the top level, if only under a condition. */
export function topLevelTests<N>(runnerCalls: readonly RunnerCall<N>[]): RunnerCall<N>[] {
  return runnerCalls.filter(({ kind, site }) => !isHook(kind) && !site.inFunction);
}

/** One that has hooks and no tests is a set-up file, whatever its name. */
export function isTestFile<N>({ host }: SourceFile<N>, runnerCalls: readonly RunnerCall<N>[]): boolean {
  if (topLevelTests(runnerCalls).length > 0) return true;
  const hasOnlyHooks = runnerCalls.length > 0 && runnerCalls.every(({ kind }) => isHook(kind));
  return !hasOnlyHooks && namesTestFile(host.filename);
}

/** Whether the option `isolate` covers the file. A list of test files is none itself, whatever its name. */
export function isIsolated<N>(file: SourceFile<N>, runnerCalls: readonly RunnerCall<N>[]): boolean {
  const { isolated, options } = file.host;
  return isolated && isTestFile(file, runnerCalls) && (options.isolate !== true || runnerCalls.length > 0);
}
