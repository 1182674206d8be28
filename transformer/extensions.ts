import type ts from 'typescript';
import type { FrontEnd } from '../rewrite/front-end';
import { withEmittedExtension } from '../rewrite/sources';
import type { TypeScript } from './site';

/** TypeScript applies `rewriteRelativeImportExtensions` to the calls that it has parsed, and to no others. */
export function emittedSpecifier(ts: TypeScript, source: string, context: ts.TransformationContext): string {
  const { rewriteRelativeImportExtensions, jsx } = context.getCompilerOptions();
  if (!rewriteRelativeImportExtensions) return source;
  return withEmittedExtension(source, jsx === ts.JsxEmit.Preserve ? '.jsx' : '.js');
}

/**
 * It also expects to meet those calls in the order of the text, and gives up on all that follow one which was hoisted.
 * A copy without a position is not on its list.
 */
export function rewriteImportCalls(
  ts: TypeScript,
  context: ts.TransformationContext,
  { survey, syntax, edit }: FrontEnd<ts.Node>,
): void {
  if (!context.getCompilerOptions().rewriteRelativeImportExtensions) return;
  const { factory } = context;
  for (const site of survey.importCalls) {
    const [specifier] = syntax.asImportCall(site.node) ?? [];
    const source = specifier && syntax.stringOf(specifier);
    if (source === undefined) continue;
    edit.replace(site, (node) => {
      const { expression, arguments: args } = node as ts.CallExpression;
      const emitted = factory.createStringLiteral(emittedSpecifier(ts, source, context));
      return ts.setSourceMapRange(
        factory.createCallExpression(expression, undefined, [emitted, ...args.slice(1)]),
        node,
      );
    });
  }
}
