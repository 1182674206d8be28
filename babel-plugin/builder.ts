import type * as t from '@babel/types';
import type { Builder } from '../rewrite/front-end';
import type { Types } from './site';

type Expression = t.Expression;

/** The rules pass nodes of the right category; their one node type cannot say so. */
const expression = (node: t.Node): Expression => node as Expression;

// The kinds of node that the rewrite builds most. Babel's own builders check each field, which is most of their time.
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
const block = (types: Types, body: t.Node[]): t.BlockStatement => types.blockStatement(body as t.Statement[]);

export function createBuilder(types: Types): Builder<t.Node> {
  const at = (node: t.Node, original: t.Node): t.Node => Object.assign(node, { loc: original.loc });
  return {
    identifier,
    member,
    call,
    at,
    reference: ({ node }) => identifier((node as t.Identifier).name),
    literal: (value) => (typeof value === 'string' ? string(value) : types.valueToNode(value)),
    array: (items) => types.arrayExpression(items.map(expression)),
    object: (properties) =>
      types.objectExpression(
        Object.entries(properties).map(([key, value]) => types.objectProperty(identifier(key), expression(value))),
      ),
    assign: (target, value) => types.assignmentExpression('=', target as t.LVal, expression(value)),
    or: (left, right) => types.logicalExpression('||', expression(left), expression(right)),
    isUndefined: (value) =>
      types.binaryExpression('===', expression(value), types.unaryExpression('void', types.numericLiteral(0))),
    isUndeclared: (name) =>
      types.binaryExpression('===', types.unaryExpression('typeof', identifier(name)), string('undefined')),
    importMeta: () => types.metaProperty(identifier('import'), identifier('meta')),
    conditional: (test, whenTrue, whenFalse) =>
      types.conditionalExpression(expression(test), expression(whenTrue), expression(whenFalse)),
    await: (value) => types.awaitExpression(expression(value)),
    importCall(source, hint, attributes) {
      const record = (entries: [string, Expression][]): Expression =>
        types.objectExpression(entries.map(([key, value]) => types.objectProperty(string(key), value)));
      const entries = Object.entries(attributes ?? {}).map(([key, value]): [string, Expression] => [
        key,
        string(value),
      ]);
      const specifier = types.addComment(types.stringLiteral(source), 'leading', ` ${hint} `);
      return types.callExpression(
        types.import(),
        attributes ? [specifier, record([['with', record(entries)]])] : [specifier],
      );
    },
    requireCall: (source) => types.callExpression(identifier('require'), [types.stringLiteral(source)]),
    function: (params, body) => types.functionExpression(null, params.map(identifier), block(types, body)),
    functionDeclaration: (name, params, body) =>
      types.functionDeclaration(identifier(name), params.map(identifier), block(types, body)),
    variable: (name, init) =>
      types.variableDeclaration('var', [types.variableDeclarator(identifier(name), init && expression(init))]),
    statement: (value) => types.expressionStatement(expression(value)),
    return: (value) => types.returnStatement(expression(value)),
    throwUnless: (test, error) =>
      types.ifStatement(types.unaryExpression('!', expression(test)), types.throwStatement(expression(error))),
    importDeclaration(source, namespace, attributes = {}) {
      const specifiers = namespace === undefined ? [] : [types.importNamespaceSpecifier(identifier(namespace))];
      const declaration = types.importDeclaration(specifiers, types.stringLiteral(source));
      declaration.attributes = Object.entries(attributes).map(([key, value]) =>
        types.importAttribute(isName(key) ? identifier(key) : types.stringLiteral(key), types.stringLiteral(value)),
      );
      // Without this Babel 7 prints the attributes in a syntax that no engine has.
      declaration.extra = { deprecatedWithLegacySyntax: false, deprecatedAssertSyntax: false };
      return declaration;
    },
    exportAsDefault: (local) =>
      types.exportNamedDeclaration(null, [types.exportSpecifier(identifier(local), identifier('default'))]),
    withComment: (node, comment) => types.addComment(node, 'leading', ` ${comment} `),
  };
}
