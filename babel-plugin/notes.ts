import type * as t from '@babel/types';

/**
 * What the plugin notes on nodes before other plugins run, for the rewrite that runs after them.
 * Notes live in `extra`, which survives `cloneNode`.
 */

interface NotedRead {
  name: string;
  source: string | undefined;
}

export function noteRead(node: t.Node, read: NotedRead): void {
  node.extra = { ...node.extra, spyswapImported: read };
}

export function notedRead(node: t.Node): NotedRead | undefined {
  return node.extra?.spyswapImported as NotedRead | undefined;
}

/** Marks a `require()` as a mere carrier of a mock's specifier. */
export function noteSpecifier(node: t.CallExpression): void {
  node.extra = { ...node.extra, spyswapSpecifier: true };
}

export function isNotedSpecifier(node: t.Node): boolean {
  return node.extra?.spyswapSpecifier === true;
}
