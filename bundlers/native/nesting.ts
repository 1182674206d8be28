/** In tenths of a level. A level takes oxc up to 2 kB of stack, and a worker thread has 4 MB. */
const LIMIT = 10_000;
const LEVEL = 10;

/** A string or a comment, whose brackets do not count. What only looks like one hides no more than a line. */
const TEXT = /'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*(?:.*?\*\/|.*)/;
/** The words that can hold another of their kind without a bracket. */
const WORDS =
  'if|else|while|for|with|do|new|typeof|void|delete|await|yield|extends|keyof|readonly|unique|infer|asserts|is|' +
  'as|satisfies|in|instanceof';
const TOKEN = new RegExp(`${TEXT.source}|;(?!\\s*else\\b)|\\b(?:${WORDS})\\b|[-()[\\]{}?=<>@+*/%&|^!~.:\`]`, 'g');
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/**
 * Native code that overflows its stack ends the process, so the text has to tell beforehand. Each open bracket counts,
 * and so does each operator of the statements that are under way. A wrong yes costs only time.
 */
export function mayNestTooDeeply(code: string): boolean {
  if (!hasMoreLevelsThanTheLimit(code)) return false;
  const open: { bracket: string; depth: number }[] = [];
  let depth = 0;
  for (const [token] of code.matchAll(TOKEN)) {
    if (token === '(' || token === '[' || token === '{') open.push({ bracket: token, depth: (depth += LEVEL) });
    else if (token === ';') depth = open.at(-1)?.depth ?? 0;
    else if (token in OPENERS) depth = open.at(-1)?.bracket === OPENERS[token] ? closed(open.pop()) : depth;
    else if (/^[?=<@a-z]/.test(token)) depth += LEVEL;
    else if (token === ':') depth += LEVEL / 2;
    else if (token.length === 1) depth++;
    if (depth > LIMIT) return true;
  }
  return false;
}

/** A closed bracket still adds a little, as in a chain of calls. */
function closed(bracket: { depth: number } | undefined): number {
  return (bracket?.depth ?? 0) - LEVEL + 1;
}

/** Most files could not reach the limit even if nothing in them ever closed. */
function hasMoreLevelsThanTheLimit(code: string): boolean {
  return code.length > LIMIT || (code.match(/[([{?=<:@]|\bdo\b/g)?.length ?? 0) * LEVEL > LIMIT;
}
