import { UnparsableError } from '../../bundlers/compile/parse';
import { SCRIPT_EXTENSION, type Rewritten } from '../../bundlers/compile/source';
import { STATE_KEY } from '../../rewrite/contract';
import type { FileJob } from './file-job';
import type { Output } from './jest-api';
import { chained, joined, separated } from './source-maps';
import type { Steps } from './steps';

// Where the rewrite runs, seen from the wrapped transformer. Each way ends in `after` if it has not reached the file.

/** As code. A transformer that exports the text of a file has escaped the quotes. */
const CARRIES_HELPERS = new RegExp(`\\(\\s*["'\`]${STATE_KEY}["'\`]\\s*\\)`);

/** A hook in the transformer does the rewrite, so that types, macros and templates are compiled from the file as saved. */
export function* inside(job: FileJob, code: string): Steps {
  const close = job.open();
  let output: Output;
  try {
    output = yield code;
  } finally {
    close();
  }
  return job.isDone ? output : after(job, output);
}

/** The transformer gets the rewritten source. That keeps imports and exports in sight, which its CommonJS does not. */
export function* before(job: FileJob, code: string): Steps {
  const rewritten = SCRIPT_EXTENSION.test(job.file) ? unlessUnparsable(job, code) : undefined;
  if (rewritten === null) return yield code;
  if (rewritten) {
    try {
      const output = yield rewritten.code;
      if (CARRIES_HELPERS.test(output.code)) return mappedThrough(rewritten, output, job);
    } catch {
      // It may check types, which the helpers lack. A fault of the file itself comes again below, at its own place.
    }
  }
  return after(job, yield code);
}

/** Rewrites the transformer's output, which is JavaScript whatever the file is written in. */
export function after(job: FileJob, output: Output): Output {
  const { code, map } = separated(output);
  const rewritten = job.rewrite(code, 'output');
  if (!rewritten) return output;
  // Without a map, Jest takes the lines of the output for those of the file.
  return joined({ code: rewritten.code, map: map ? chained(rewritten.map, map, job.file) : rewritten.map });
}

/** Syntax that only the transformer knows, such as Flow's, is no fault. */
function unlessUnparsable(job: FileJob, code: string): Rewritten | null | undefined {
  try {
    return job.rewrite(code, 'source');
  } catch (error) {
    if (error instanceof UnparsableError) return undefined;
    throw error;
  }
}

function mappedThrough(rewritten: Rewritten, output: Output, { file }: FileJob): Output {
  const { code, map } = separated(output);
  if (map) return joined({ code, map: chained(map, rewritten.map, file) });
  const linesOf = (text: string): number => text.trimEnd().split('\n').length;
  return joined({ code, map: linesOf(code) === linesOf(rewritten.code) ? rewritten.map : undefined });
}
