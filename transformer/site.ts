import type ts from 'typescript';
import type { Site } from '../rewrite/front-end';

/** The compiler, which always comes from the host. */
export type TypeScript = typeof ts;

export type TsSite = Site<ts.Node>;

/** The declaration whose name holds the site, however deep in a pattern. */
export function declarationAround(ts: TypeScript, site: TsSite): TsSite | undefined {
  let { parent } = site;
  while (parent && ts.isBindingElement(parent.node)) parent = parent.parent?.parent;
  return parent;
}

/** Whether a transformer has made the name with `createUniqueName` or its like. */
export function isGenerated(name: ts.Node): boolean {
  return (name as { emitNode?: { autoGenerate?: object } }).emitNode?.autoGenerate !== undefined;
}

export function hasModifier(ts: TypeScript, node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

/** The opening tag whose name starts with the site, as `a` does in `<a.B>`. */
export function tagAround(ts: TypeScript, site: TsSite): TsSite | undefined {
  while (site.parent && ts.isPropertyAccessExpression(site.parent.node)) site = site.parent;
  const { parent } = site;
  return parent && ts.isJsxOpeningLikeElement(parent.node) ? parent : undefined;
}
