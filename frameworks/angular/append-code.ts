const MAP_COMMENT = /\/\/# sourceMappingURL=[^\s'"`]+\s*$/;

/** Adds statements where they move no line, and leaves the comment with the source map last. */
export function appendCode(code: string, statements: string): string {
  const end = MAP_COMMENT.exec(code)?.index ?? code.length;
  return `${code.slice(0, end)}\n;${statements}\n${code.slice(end)}`;
}
