import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as childProcess from 'node:child_process';
import { UnparsableError } from './parse';
import type { Job } from './rewrite-source';
import type { Rewritten } from './source';

export type Outcome =
  | { rewritten: Rewritten | null }
  | { unparsable: Pick<UnparsableError, 'reason' | 'file' | 'line' | 'column'> }
  | { failure: string };

export function isStackOverflow(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'RangeError' && /call stack/i.test((error as Error).message);
}

/**
 * Babel recurses, so it overflows on nesting that native hosts take in their stride. Only a worker can have a larger
 * stack. It runs in a process of its own, since a caller that blocks on a worker never learns of the worker's death.
 */
export function rewriteOnLargeStack(job: Job): Rewritten | null {
  const { spawnSync } = createRequire(__filename)('node:child_process') as typeof childProcess;
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [join(__dirname, 'large-stack-process.cjs')], {
    input: JSON.stringify(job),
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  if (status !== 0) {
    throw new Error(
      `spyswap: ${job.filename} is nested too deeply to compile. Add it to the 'exclude' option.\n${error ?? stderr}`,
    );
  }
  const outcome = JSON.parse(stdout) as Outcome;
  if ('rewritten' in outcome) return outcome.rewritten;
  if ('failure' in outcome) throw new Error(outcome.failure);
  const { reason, file, line, column } = outcome.unparsable;
  throw new UnparsableError(reason, file, line, column);
}
