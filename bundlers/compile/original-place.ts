import { readFileSync } from 'node:fs';
import { CompileError } from '../../rewrite/diagnostics';
import { rewriteSource } from './rewrite-source';
import type { Job } from './rewrite-source';
import { languageOf } from './source';

/**
 * Most hosts hand over code that they have compiled already, not always with a map, so its lines are not the user's.
 * The file as it was saved has the same fault, at the right place.
 */
export function atOriginalPlace(error: unknown, job: Job): unknown {
  if (!(error instanceof CompileError)) return error;
  const { file } = job.source;
  try {
    const code = readFileSync(file, 'utf8');
    rewriteSource({ ...job, source: { ...job.source, code, language: languageOf(file), typesRemain: true } });
  } catch (again) {
    if (again instanceof CompileError) return again;
  }
  return error;
}
