import { readFileSync } from 'node:fs';
import type { Source } from './source';

const CALL = /\breplaceModule\b[^'"`\n]*\s*(?:import\s*\(\s*)?['"`]([^'"`\n]+)/g;
const COMMENT = /(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|\/\*[^]*?\*\//g;

/**
 * The line of each `Spy.replaceModule` in the file as it was saved, by its specifier. Most hosts hand over code that they
 * have compiled already, whose lines are not the user's.
 */
export function savedLinesOf({ code, file }: Source): Record<string, number> | undefined {
  if (!code.includes('replaceModule')) return undefined;
  try {
    const text = readFileSync(file, 'utf8').replace(COMMENT, (all, quote) => (quote ? all : all.replace(/[^\n]/g, '')));
    const lines = [...text.matchAll(CALL)].map((call) => [call[1], text.slice(0, call.index).split('\n').length]);
    return Object.fromEntries(lines) as Record<string, number>;
  } catch {
    return undefined;
  }
}
