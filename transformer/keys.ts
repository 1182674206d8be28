import type ts from 'typescript';
import type { TypeScript } from './site';

export function stringOf(ts: TypeScript, node: ts.Node): string | undefined {
  return ts.isStringLiteralLike(node) ? node.text : undefined;
}

export function keyOf(ts: TypeScript, key: ts.Node): string | undefined {
  if (ts.isIdentifier(key)) return ts.idText(key);
  return stringOf(ts, ts.isComputedPropertyName(key) ? key.expression : key);
}
