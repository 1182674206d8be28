import type ts from 'typescript';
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

type Change = (node: ts.Node) => ts.Node;

/** By the type's name as it was parsed. One context may serve many files. */
const changesByContext = new WeakMap<ts.TransformationContext, WeakMap<ts.Node, Map<number, Change>>>();

/**
 * The compiler derives the metadata after every transformer of ours has run. So its calls are changed as they are
 * printed, where each name in them still has the position and the file of the type that it came from.
 */
export function createMetadataEditor(
  ts: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
): (type: TsSite, change: Change) => void {
  return (type, change) => {
    const files = changesByContext.get(context);
    const parsed = ts.getOriginalNode(file);
    files?.set(parsed, (files.get(parsed) ?? new Map()).set(type.node.end, change));
  };
}

/** The compiler takes such a hook only before the first file. */
export function watchMetadata(ts: TypeScript, context: ts.TransformationContext): void {
  if (!context.getCompilerOptions().emitDecoratorMetadata) return;
  const files = new WeakMap<ts.Node, Map<number, Change>>();
  changesByContext.set(context, files);
  const { factory, onSubstituteNode: previous } = context;

  const changeFor = (node: ts.Node): Change | undefined => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, changeFor);
    const file = node.getSourceFile() as ts.SourceFile | undefined;
    return file && files.get(file)?.get(node.end);
  };
  const changed = (type: ts.Expression): ts.Expression =>
    ts.isArrayLiteralExpression(type)
      ? factory.createArrayLiteralExpression(type.elements.map(changed))
      : ((changeFor(type)?.(type) ?? type) as ts.Expression);

  context.enableSubstitution(ts.SyntaxKind.CallExpression);
  context.onSubstituteNode = (hint, given) => {
    const node = previous(hint, given);
    if (!ts.isCallExpression(node) || node.pos >= 0 || node.arguments.length !== 2) return node;
    const [key, type] = node.arguments;
    if (!key || !type || !ts.isStringLiteral(key) || !key.text.startsWith('design:')) return node;
    return factory.updateCallExpression(node, node.expression, undefined, [key, changed(type)]);
  };
}
