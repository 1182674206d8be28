import type * as t from '@babel/types';

export function stringOf(node: t.Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'TemplateLiteral' && !node.expressions[0] ? node.quasis[0]?.value.cooked : undefined;
}

export function keyOf(key: t.Node, computed: boolean): string | undefined {
  return key.type === 'Identifier' && !computed ? key.name : stringOf(key);
}
