import type ts from 'typescript';
import type { TsSite, TypeScript } from './site';

/** Each assignment deepens the tree through which the compiler recurses, so elements nested deeper share one. */
const DEEPEST_CARRIER = 8;

/** The element ahead of which a tag's variable is assigned: as a rule its own. */
export function carrierOf(ts: TypeScript, element: TsSite): TsSite {
  const nest = [element];
  for (let site = element.parent; site && holdsChildren(ts, site.node); site = site.parent) nest.push(site);
  return nest.at(-DEEPEST_CARRIER) ?? element;
}

/** `(variable = value, <element />)`, fit for the place of `site`. */
export function afterAssigning(
  ts: TypeScript,
  factory: ts.NodeFactory,
  values: Map<string, ts.Node>,
  element: ts.Node,
  { parent }: TsSite,
): ts.Node {
  const assignments = [...values].map(([variable, value]) =>
    factory.createAssignment(factory.createIdentifier(variable), value as ts.Expression),
  );
  const comma = [...assignments, element as ts.Expression].reduce((left, right) => factory.createComma(left, right));
  const sequence = ts.setTextRange(factory.createParenthesizedExpression(comma), element);
  const inJsx = parent && (holdsChildren(ts, parent.node) || ts.isJsxAttribute(parent.node));
  return inJsx ? ts.setTextRange(factory.createJsxExpression(undefined, sequence), element) : sequence;
}

export function withMatchingTags(ts: TypeScript, factory: ts.NodeFactory, element: ts.Node): ts.Expression {
  if (!ts.isJsxElement(element)) return element as ts.Expression;
  const { openingElement, children, closingElement } = element;
  const closing = factory.updateJsxClosingElement(closingElement, openingElement.tagName);
  return factory.updateJsxElement(element, openingElement, children, closing);
}

function holdsChildren(ts: TypeScript, node: ts.Node): boolean {
  return ts.isJsxElement(node) || ts.isJsxFragment(node);
}
