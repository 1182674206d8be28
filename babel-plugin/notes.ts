import type * as t from '@babel/types';

/**
 * What the plugin notes on nodes before other plugins run, for the rewrite that runs after them.
 * Notes live in `extra`, which survives `cloneNode`.
 */

export function noteRead(node: t.Node, imported: string): void {
  node.extra = { ...node.extra, spyswapImported: imported };
}

export function notedRead(node: t.Node): string | undefined {
  return node.extra?.spyswapImported as string | undefined;
}

/** Marks a `require()` as a mere carrier of a mock's specifier. */
export function noteSpecifier(node: t.CallExpression): void {
  node.extra = { ...node.extra, spyswapSpecifier: true };
}

export function isNotedSpecifier(node: t.Node): boolean {
  return node.extra?.spyswapSpecifier === true;
}
