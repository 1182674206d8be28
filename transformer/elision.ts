import type ts from 'typescript';
import type { TypeScript } from './site';

/** Not in the compiler's public types. `ts.transform` has no resolver, and elides nothing. */
interface EmitContext {
  getEmitResolver?(): { isReferencedAliasDeclaration(node: ts.Node): boolean } | undefined;
}

export type IsElided = (statement: ts.ImportDeclaration, declaration: ts.Node) => boolean;

export function elidesImports(file: ts.SourceFile, options: ts.CompilerOptions): boolean {
  return !options.verbatimModuleSyntax && !options.preserveValueImports && !/\.[cm]?jsx?$/.test(file.fileName);
}

/**
 * Tells the imported names that the compiler drops although the code seems to read them: a `const enum`, the root of an
 * alias for a type, a type beside a value of the same name. Their module may exist only as declarations.
 */
export function createIsElided(ts: TypeScript, context: ts.TransformationContext, file: ts.SourceFile): IsElided {
  const resolver = elidesImports(file, context.getCompilerOptions()) && (context as EmitContext).getEmitResolver?.();
  if (!resolver) return () => false;
  // What an earlier transformer has made or changed may be kept for reads that the compiler knows nothing of.
  return (statement, declaration) =>
    ts.isParseTreeNode(statement) && !resolver.isReferencedAliasDeclaration(declaration);
}
