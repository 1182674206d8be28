import { createRequire } from 'node:module';
import type * as lexer from 'cjs-module-lexer';

/** What Node finds in the text of a CommonJS module when an ES module imports it. */
export function lexCommonJs(code: string): lexer.Exports {
  try {
    return (createRequire(__filename)('cjs-module-lexer') as typeof lexer).parse(code);
  } catch {
    return { exports: [], reexports: [] };
  }
}

/** Node's lexer gives up at a rewritten read in `module.exports = { a, b }`. This dead code lists the names again. */
export function exportNamesNote(original: string): string {
  const { exports, reexports } = lexCommonJs(original);
  const spreads = reexports.map((specifier) => `...require(${JSON.stringify(specifier)})`);
  const parts = [
    ...exports.map((name) => `exports[${JSON.stringify(name)}] = 0`),
    ...(spreads.length > 0 ? [`module.exports = { ${spreads.join(', ')} }`] : []),
  ];
  return parts.length > 0 ? `\n0 && (${parts.join(', ')});` : '';
}
