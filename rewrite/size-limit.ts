import { CompileError } from './diagnostics';
import { mayNeedRewrite } from './quick-check';

const MEGABYTE = 1_000_000;

/** A syntax tree takes some hundred times the memory of its text, so twice this can exhaust Node's heap. */
const LIMIT = 5 * MEGABYTE;

/** An inline source map or an embedded asset is one token, however long it is. */
const ENCODED_DATA = /[\w+/=]{1000}[\w+/=]*/g;

/** It reads only the text, so it can run ahead of the parser. */
export function isTooLarge(code: string): boolean {
  return code.length > LIMIT && mayNeedRewrite(code) && code.replace(ENCODED_DATA, '').length > LIMIT;
}

export function tooLarge(code: string, filename: string | undefined): CompileError {
  const reason =
    `spyswap: this file is too large to compile: it has ${(code.length / MEGABYTE).toFixed(1)} MB, and the limit is ` +
    `${LIMIT / MEGABYTE} MB. Add it to the option 'exclude', beside 'node_modules'. Its exports can still be mocked.`;
  return new CompileError(reason, filename, undefined);
}
