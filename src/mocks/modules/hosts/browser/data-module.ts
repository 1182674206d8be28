/** The address of a module for an import `with { type }`, to which a browser gives no script. */
export function dataModule(type: string, value: unknown, specifier: string): string {
  const refuse = (expected: string): never => {
    throw new Error(
      `spyswap: '${specifier}' is imported with { type: '${type}' }, so a browser takes only text in its place. ` +
        `Let the factory return ${expected}.`,
    );
  };
  const data = (_: string, member: unknown): unknown => (typeof member === 'function' ? refuse('plain data') : member);
  if (type === 'json') return `data:application/json,${encodeURIComponent(JSON.stringify(value, data))}`;
  const text = typeof value === 'string' ? value : refuse("{ default: 'the text' }");
  return `data:text/${type === 'css' ? 'css' : 'plain'},${encodeURIComponent(text)}`;
}
