import type * as t from '@babel/types';
import type { Site } from '../rewrite/front-end';

export type Types = typeof t;

/** A site that also knows the field of its parent in which it stands. */
export interface BabelSite extends Site<t.Node> {
  parent: BabelSite | undefined;
  key: string;
  index: number | undefined;
}

/** Every site that the rules hand back is one that the survey made. */
export function own(site: Site<t.Node>): BabelSite {
  return site as BabelSite;
}

/** A node's fields by name, for the code that walks all kinds of node. */
export function fieldsOf(node: t.Node): Record<string, t.Node | (t.Node | null)[] | null | undefined> {
  return node as never;
}

/** The outermost part of the pattern that holds the site, or the site itself. */
export function patternAround(site: BabelSite): BabelSite {
  for (let { parent } = site; parent; parent = site.parent) {
    const { type } = parent.node;
    const isPart =
      type === 'ArrayPattern' ||
      type === 'ObjectPattern' ||
      type === 'RestElement' ||
      type === 'TSParameterProperty' ||
      (type === 'AssignmentPattern' && site.key === 'left') ||
      (type === 'ObjectProperty' && site.key === 'value' && parent.parent?.node.type === 'ObjectPattern');
    if (!isPart || site.key === 'decorators') break;
    site = parent;
  }
  return site;
}
