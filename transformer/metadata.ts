import type { TsSite, TypeScript } from './site';

/** Whether `emitDecoratorMetadata` turns this type into a read of the class that it names. */
export function becomesMetadata(ts: TypeScript, type: TsSite): boolean {
  let owner = type.parent;
  while (owner && (ts.isUnionTypeNode(owner.node) || ts.isParenthesizedTypeNode(owner.node))) owner = owner.parent;
  const member = owner && ts.isParameter(owner.node) ? owner.parent : owner;
  if (!member?.parent || !ts.isClassLike(member.parent.node)) return false;
  const decorated = ts.isConstructorDeclaration(member.node) ? member.parent.node : member.node;
  const parameters = ts.isFunctionLike(member.node) ? member.node.parameters : [];
  return [decorated, ...parameters].some((node) => ts.canHaveDecorators(node) && ts.getDecorators(node)?.length);
}
