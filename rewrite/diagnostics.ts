/** A fault in the user's file. The message names the place, for the hosts that print nothing else. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(
    readonly reason: string,
    readonly filename: string | undefined,
    readonly position: { line: number; column: number } | undefined,
  ) {
    const place = [filename ?? 'unknown file', position?.line, position?.column].filter(Boolean).join(':');
    super(`${reason}\n    in ${place}`);
  }
}

export function specifierIsNoLiteral(method: string): string {
  return (
    `spyswap: the specifier of Spy.${method} must be a string literal. It is compiled into an import, so it cannot ` +
    `be computed. Write Spy.${method}('./module', …) or Spy.${method}(import('./module'), …). For a namespace that ` +
    'you hold already, use Spy.mock or Spy.on.'
  );
}

export function attributesAreNoLiteral(method: string): string {
  return (
    `spyswap: the import attributes of Spy.${method} must be literals. They are compiled into an import. ` +
    `Write them as in import('./data.json', { with: { type: 'json' } }).`
  );
}

export const RUNTIME_IS_MISSING =
  "spyswap: the runtime is not loaded, although this file imports Spy. If it imports 'spy4js', install spyswap " +
  'under that name. If it imports Spy from a module in importSources, that module must ' +
  "import 'spyswap'.";

export const REPLACEMENT_IS_NESTED =
  'spyswap: Spy.replaceModule must stand at the top level of its file. It decides which module the imports load, so ' +
  'it runs ahead of them. Move it there, or use Spy.mockModule for a mock of one suite or test.';

export function replacedTwice(specifier: string): string {
  return (
    `spyswap: '${specifier}' is replaced twice for one file. Keep one Spy.replaceModule, and put Spy.mockModule on ` +
    'top of it where a suite or a test needs other exports.'
  );
}
