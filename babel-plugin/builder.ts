import type * as t from '@babel/types';
import type { Builder } from '../rewrite/front-end';
import type { Types } from './site';

type Expression = t.Expression;

/** The rules pass nodes of the right category; their one node type cannot say so. */
const expression = (node: t.Node): Expression => node as Expression;

// The kinds of node that the rewrite builds for most files are written out. Babel's own builders check each field,
// which is most of their time, and a bundler plugin would have to load them.
const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name });
const string = (value: string): t.StringLiteral => ({ type: 'StringLiteral', value });
const call = (callee: t.Node, args: t.Node[]): t.CallExpression => ({
  type: 'CallExpression',
  callee: expression(callee),
  arguments: args.map(expression),
});

function member(object: t.Node, key: t.Node | string): t.MemberExpression {
  const computed = typeof key !== 'string' || !isName(key);
  const property = typeof key === 'string' ? (computed ? string : identifier)(key) : expression(key);
  return { type: 'MemberExpression', object: expression(object), property, computed };
}

const isName = (key: string): boolean => /^[a-z_$][\w$]*$/i.test(key);

const numeric = (value: number): t.NumericLiteral => ({ type: 'NumericLiteral', value });
const unary = (operator: 'typeof' | '!', argument: t.Node): t.UnaryExpression => ({
  type: 'UnaryExpression',
  operator,
  prefix: true,
  argument: expression(argument),
});
const equals = (left: t.Node, right: Expression): t.BinaryExpression => ({
  type: 'BinaryExpression',
  operator: '===',
  left: expression(left),
  right,
});
const record = (entries: [key: Expression, value: t.Node][]): t.ObjectExpression => ({
  type: 'ObjectExpression',
  properties: entries.map(([key, value]) => ({
    type: 'ObjectProperty',
    key,
    value: expression(value),
    computed: false,
    shorthand: false,
  })),
});

function functionParts(params: string[], body: t.Node[]): Omit<t.FunctionExpression, 'type' | 'id' | 'predicate'> {
  const block: t.BlockStatement = { type: 'BlockStatement', body: body as t.Statement[], directives: [] };
  return { params: params.map(identifier), body: block, generator: false, async: false };
}

function withComment<Node extends t.Node>(node: Node, text: string): Node {
  node.leadingComments = [{ type: 'CommentBlock', value: ` ${text} ` }, ...(node.leadingComments ?? [])];
  return node;
}

export function createBuilder(types: Types): Builder<t.Node> {
  const at = (node: t.Node, original: t.Node): t.Node => Object.assign(node, { loc: original.loc });
  return {
    identifier,
    member,
    call,
    at,
    reference: ({ node }) => identifier((node as t.Identifier).name),
    literal(value) {
      if (typeof value === 'string') return string(value);
      if (typeof value === 'boolean') return { type: 'BooleanLiteral', value };
      return Number.isInteger(value) && (value > 0 || Object.is(value, 0)) ? numeric(value) : types.valueToNode(value);
    },
    array: (items) => ({ type: 'ArrayExpression', elements: items.map(expression) }),
    object: (properties) => record(Object.entries(properties).map(([key, value]) => [identifier(key), value])),
    assign: (left, right) => ({
      type: 'AssignmentExpression',
      operator: '=',
      left: left as t.LVal,
      right: expression(right),
    }),
    or: (left, right) => ({
      type: 'LogicalExpression',
      operator: '||',
      left: expression(left),
      right: expression(right),
    }),
    isUndeclared: (name) => equals(unary('typeof', identifier(name)), string('undefined')),
    importMeta: () => ({ type: 'MetaProperty', meta: identifier('import'), property: identifier('meta') }),
    conditional: (test, whenTrue, whenFalse) => ({
      type: 'ConditionalExpression',
      test: expression(test),
      consequent: expression(whenTrue),
      alternate: expression(whenFalse),
    }),
    await: (value) => ({ type: 'AwaitExpression', argument: expression(value) }),
    importCall(source, hint, attributes) {
      const entries = Object.entries(attributes ?? {}).map(([key, value]): [Expression, t.Node] => [
        string(key),
        string(value),
      ]);
      const options = attributes ? [record([[string('with'), record(entries)]])] : [];
      return call({ type: 'Import' }, [withComment(string(source), hint), ...options]);
    },
    requireCall: (source) => call(identifier('require'), [string(source)]),
    function: (params, body) => ({ type: 'FunctionExpression', id: null, ...functionParts(params, body) }),
    functionDeclaration: (name, params, body) => ({
      type: 'FunctionDeclaration',
      id: identifier(name),
      ...functionParts(params, body),
    }),
    variable: (name, init) => ({
      type: 'VariableDeclaration',
      kind: 'var',
      declarations: [{ type: 'VariableDeclarator', id: identifier(name), init: init ? expression(init) : null }],
    }),
    statement: (value) => ({ type: 'ExpressionStatement', expression: expression(value) }),
    return: (value) => ({ type: 'ReturnStatement', argument: expression(value) }),
    throwUnless: (test, error) => ({
      type: 'IfStatement',
      test: unary('!', test),
      consequent: { type: 'ThrowStatement', argument: expression(error) },
      alternate: null,
    }),
    importDeclaration(source, namespace, attributes = {}) {
      const specifiers: t.ImportNamespaceSpecifier[] =
        namespace === undefined ? [] : [{ type: 'ImportNamespaceSpecifier', local: identifier(namespace) }];
      const declaration: t.ImportDeclaration = { type: 'ImportDeclaration', specifiers, source: string(source) };
      declaration.attributes = Object.entries(attributes).map(([key, value]) =>
        types.importAttribute(isName(key) ? identifier(key) : types.stringLiteral(key), types.stringLiteral(value)),
      );
      // Without this Babel 7 prints the attributes in a syntax that no engine has.
      declaration.extra = { deprecatedWithLegacySyntax: false, deprecatedAssertSyntax: false };
      return declaration;
    },
    exportAsDefault: (local) => ({
      type: 'ExportNamedDeclaration',
      declaration: null,
      specifiers: [{ type: 'ExportSpecifier', local: identifier(local), exported: identifier('default') }],
      source: null,
    }),
    withComment,
  };
}
