import type { Node } from './estree';

/** Gives a node Babel's shape, once its children have it. It returns nothing for a node that is left to Babel's parser. */
export type Reshaper = (node: Node) => Node | undefined;

const LITERALS: Record<string, string> = {
  string: 'StringLiteral',
  number: 'NumericLiteral',
  boolean: 'BooleanLiteral',
  bigint: 'BigIntLiteral',
};

function retyped(node: Node, type: string): Node {
  node.type = type;
  return node;
}

/** In Babel a method is the function, and does not hold one. */
function asMethod(node: Node, type: string): Node {
  const { params, body, async, generator } = node.value as Node;
  return Object.assign(node, {
    type: body ? type : 'TSDeclareMethod',
    value: undefined,
    params,
    body,
    async,
    generator,
  });
}

const isPrivate = (member: Node): boolean => member.key.type === 'PrivateName';
const classMethod: Reshaper = (node) => asMethod(node, isPrivate(node) ? 'ClassPrivateMethod' : 'ClassMethod');
const classProperty: Reshaper = (node) => retyped(node, isPrivate(node) ? 'ClassPrivateProperty' : 'ClassProperty');
const classAccessor: Reshaper = (node) => retyped(node, 'ClassAccessorProperty');

function withDirectives(block: Node): Node {
  const body = block.body as Node[];
  let count = 0;
  while (typeof body[count]?.directive === 'string') count++;
  block.directives = body.splice(0, count).map(({ start, end, loc, directive, expression }) => ({
    ...{ type: 'Directive', start, end, loc },
    value: { ...expression, type: 'DirectiveLiteral', value: directive },
  }));
  return block;
}

/** Babel marks each link from the first `?.` on. Returns whether this one is such a link. */
function markChain(link: Node): boolean {
  if (link.type === 'TSNonNullExpression') return markChain(link.expression);
  if (link.type !== 'MemberExpression' && link.type !== 'CallExpression') return false;
  const isOptional = markChain(link.object ?? link.callee) || link.optional;
  if (isOptional) link.type = `Optional${link.type}`;
  return isOptional;
}

function exportAll(node: Node): Node {
  const { exported } = node;
  if (!exported) return node;
  // Nothing asks where this specifier starts.
  const specifier = { type: 'ExportNamespaceSpecifier', start: exported.start, end: exported.end, exported };
  return Object.assign(node, { type: 'ExportNamedDeclaration', specifiers: [specifier], exported: undefined });
}

/** In Babel a statement starts with the decorators that stand ahead of its `export`. */
function exportDeclaration(node: Node): Node | undefined {
  const { declaration } = node;
  if (declaration?.type === 'TSImportEqualsDeclaration') return undefined;
  const [decorator] = declaration?.decorators ?? [];
  if (decorator && decorator.start < node.start) {
    for (const each of [node, declaration]) Object.assign(each, { start: decorator.start, loc: decorator.loc });
  }
  return node;
}

/** For each kind of node whose shape in ESTree is not Babel's. */
export const RESHAPERS: Record<string, Reshaper> = {
  Program: withDirectives,
  BlockStatement: withDirectives,
  Literal: (node) => retyped(node, node.regex ? 'RegExpLiteral' : (LITERALS[typeof node.value] ?? 'NullLiteral')),
  Property(node) {
    if (node.kind === 'init' && !node.method) return retyped(node, 'ObjectProperty');
    if (node.method) node.kind = 'method';
    return asMethod(node, 'ObjectMethod');
  },
  MethodDefinition: classMethod,
  TSAbstractMethodDefinition: classMethod,
  PropertyDefinition: classProperty,
  TSAbstractPropertyDefinition: classProperty,
  AccessorProperty: classAccessor,
  TSAbstractAccessorProperty: classAccessor,
  PrivateIdentifier({ start, end, loc, name }) {
    return { type: 'PrivateName', start, end, loc, id: { type: 'Identifier', start: start + 1, end, name } };
  },
  AssignmentPattern(node) {
    if (node.decorators?.length) [node.left.decorators, node.decorators] = [node.decorators, undefined];
    return node;
  },
  ChainExpression: ({ expression }) => (markChain(expression), expression),
  ExportAllDeclaration: exportAll,
  ExportNamedDeclaration: exportDeclaration,
  ExportDefaultDeclaration: exportDeclaration,
  TSEnumDeclaration: (node) => Object.assign(node, { members: node.body.members, body: undefined }),
  // Babel nests `namespace A.B`.
  TSModuleDeclaration: (node) => (node.id.type === 'TSQualifiedName' ? undefined : node),
};
