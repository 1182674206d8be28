import type * as t from '@babel/types';
import { WHOLE_MODULE } from '../rewrite/contract';
import type { Declarator, ImportStatement, NodeKind, Syntax } from '../rewrite/front-end';
import { readNameOf } from '../rewrite/sources';
import { asExport, definedBy, membersOf } from './exports';
import { keyOf, stringOf } from './keys';
import { roleOf } from './roles';
import { isNotedSpecifier } from './notes';
import { own, patternAround } from './site';

const kinds = (kind: NodeKind, types: string): [string, NodeKind][] => types.split(' ').map((type) => [type, kind]);

const KINDS = new Map([
  ...kinds('function', 'FunctionExpression ArrowFunctionExpression ObjectMethod'),
  ...kinds('await', 'AwaitExpression'),
  ...kinds('expression-statement', 'ExpressionStatement'),
  ...kinds('object', 'ObjectExpression'),
  ...kinds('property', 'ObjectProperty'),
  ...kinds('spread', 'SpreadElement'),
  ...kinds('literal', 'StringLiteral NumericLiteral BigIntLiteral BooleanLiteral NullLiteral'),
  ...kinds('computed-primitive', 'TemplateLiteral UnaryExpression BinaryExpression'),
  ...kinds('instance', 'ArrayExpression ClassExpression RegExpLiteral NewExpression JSXElement JSXFragment'),
]);

export const syntax: Syntax<t.Node> = {
  kindOf: (node) => KINDS.get(node.type) ?? 'other',
  roleOf,
  nameOf: (node) => (node.type === 'Identifier' || node.type === 'JSXIdentifier' ? node.name : undefined),
  stringOf,
  wrappedBy(node) {
    switch (node.type) {
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
      case 'TypeCastExpression':
        return node.expression;
      default:
        return undefined;
    }
  },
  asCall(node) {
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined;
    return { callee: node.callee, args: node.arguments, optional: node.type === 'OptionalCallExpression' };
  },
  asImportCall(node) {
    if (node.type === 'ImportExpression') return node.options ? [node.source, node.options] : [node.source];
    if (node.type !== 'CallExpression') return undefined;
    return node.callee.type === 'Import' || isNotedSpecifier(node) ? node.arguments : undefined;
  },
  asMember(node) {
    if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
    const name = keyOf(node.property, node.computed);
    return { object: node.object, name, optional: node.type === 'OptionalMemberExpression' };
  },
  asAssignment: (node) => (node.type === 'AssignmentExpression' ? { target: node.left, value: node.right } : undefined),
  asDeclarator,
  asObject(node) {
    if (node.type !== 'ObjectExpression') return undefined;
    const entries = node.properties.map((property) =>
      property.type === 'ObjectProperty' ? [keyOf(property.key, property.computed), property.value] : [],
    );
    return entries.every(([key]) => key !== undefined) ? new Map(entries as [string, t.Node][]) : undefined;
  },
  membersOf,
  definedBy,
  isGetter: (node) => node.type === 'ObjectMethod' && node.kind === 'get',
  constructedBy: (node) => (node.type === 'NewExpression' ? node.callee : undefined),
  asExport,
  asImport,
  parameterCount: (node) => ('params' in node && KINDS.get(node.type) === 'function' ? node.params.length : undefined),
  asFunction(node) {
    if (!/^(?:(?:Arrow)?Function(?:Expression|Declaration)|\w+Method)$/.test(node.type)) return undefined;
    const { async, params } = node as t.Function;
    return { isAsync: async === true, firstParameter: params[0]?.type === 'Identifier' ? params[0].name : undefined };
  },
  aliasFrom(root) {
    let site = root;
    while (site.parent?.node.type === 'TSQualifiedName') site = site.parent;
    const declaration = site.parent?.node;
    if (declaration?.type !== 'TSImportEqualsDeclaration') return undefined;
    return { local: declaration.id, name: site.node.type === 'TSQualifiedName' ? site.node.right.name : undefined };
  },
  isTopLevel(declaration) {
    const { key, parent } = patternAround(own(declaration));
    const statement = parent?.node.type === 'VariableDeclarator' || key === 'local' ? parent?.parent : parent;
    if (!statement || key === 'params' || statement.node.type.endsWith('Expression')) return false;
    return statement.depth === 1 || (statement.depth === 2 && !!statement.parent?.node.type.startsWith('Export'));
  },
  asVariable(declaration) {
    const pattern = patternAround(own(declaration));
    const declarator = pattern.parent;
    const statement = declarator?.parent;
    if (declarator?.node.type !== 'VariableDeclarator' || statement?.node.type !== 'VariableDeclaration') return;
    if (statement.node.kind.endsWith('using')) return;
    if (!syntax.isTopLevel(declaration)) {
      return statement.node.kind === 'var' ? { constant: false, exported: false, init: undefined } : undefined;
    }
    return {
      constant: statement.node.kind === 'const',
      exported: statement.depth === 2,
      init: (pattern === declaration && declarator.node.init) || undefined,
    };
  },
  positionOf: ({ loc }) => (loc ? { line: loc.start.line, column: loc.start.column + 1 } : undefined),
};

function asDeclarator(node: t.Node): Declarator<t.Node> | undefined {
  if (node.type !== 'VariableDeclarator') return undefined;
  const init = node.init ?? undefined;
  if (node.id.type === 'Identifier') return { init, names: [{ local: node.id }], partial: false };
  if (node.id.type !== 'ObjectPattern') return undefined;
  const names = node.id.properties.flatMap((property) => {
    if (property.type !== 'ObjectProperty') return [];
    const key = keyOf(property.key, property.computed);
    const local = property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
    return key !== undefined && local.type === 'Identifier' ? [{ local, key }] : [];
  });
  return { init, names, partial: names.length < node.id.properties.length };
}

function asImport(node: t.Node): ImportStatement | undefined {
  if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
    if (node.importKind === 'type') return undefined;
    const bindings = [{ local: node.id.name, imported: WHOLE_MODULE }];
    return { source: node.moduleReference.expression.value, bindings, route: 'require', bare: false, special: false };
  }
  if (node.type !== 'ImportDeclaration' || node.importKind?.startsWith('type')) return undefined;
  let hasOddName = false;
  const bindings = node.specifiers.flatMap((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportDefaultSpecifier') return [{ local, imported: 'default' }];
    if (specifier.type === 'ImportNamespaceSpecifier') return [{ local, imported: WHOLE_MODULE }];
    if (specifier.importKind?.startsWith('type')) return [];
    const exported = keyOf(specifier.imported, false) ?? '';
    hasOddName ||= readNameOf(exported) !== exported;
    return [{ local, imported: readNameOf(exported) }];
  });
  const { assertions } = node as { assertions?: unknown[] };
  const special = Boolean(node.attributes?.length || assertions?.length || node.phase || hasOddName);
  return { source: node.source.value, bindings, route: 'static', bare: node.specifiers.length === 0, special };
}
