import { readFileSync } from 'node:fs';
import { namesTestFile } from '../../rewrite/sources';
import type { Compiler } from './compiler';
import { languageOf, SCRIPT_EXTENSION, type Rewritten } from './source';

const TOP_LEVEL_USING = /^(?:await\s+)?using\s+[\w$]/m;
const MOCKS_MODULE = /mockModule|replaceModule|watchModule|mockReactComponents/;

/**
 * To lower a top-level `using`, a host wraps the whole file in one statement, from which no mock could be hoisted. So such
 * a test file is compiled as it is on disk.
 */
export function compileAheadOfUsing(file: string, compiler: Compiler): Rewritten | null {
  if (!namesTestFile(file) || !SCRIPT_EXTENSION.test(file) || !compiler.includes(file)) return null;
  const code = textOf(file);
  if (!TOP_LEVEL_USING.test(code) || !MOCKS_MODULE.test(code)) return null;
  const language = languageOf(file);
  return compiler.compile({ code, file, language, typesRemain: language !== 'js', defaultHoist: 'await' });
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // It is virtual, or the host will report it.
    return '';
  }
}
