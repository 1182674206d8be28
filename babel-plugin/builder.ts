import type * as t from '@babel/types';
import type { Builder } from '../rewrite/front-end';
import type { Types } from './site';

type Expression = t.Expression;

/** The rules pass nodes of the right category; their one node type cannot say so. */
const expression = (node: t.Node): Expression => node as Expression;
const block = (types: Types, body: t.Node[]): t.BlockStatement => types.blockStatement(body as t.Statement[]);

export function createBuilder(types: Types): Builder<t.Node> {
  const identifier = (name: string): t.Identifier => types.identifier(name);
  const isName = (key: string): boolean => types.isValidIdentifier(key, false);
  const at = (node: t.Node, original: t.Node): t.Node => Object.assign(node, { loc: original.loc });
  return {
    identifier,
    at,
    reference: ({ node }) => identifier((node as t.Identifier).name),
    literal: (value) => types.valueToNode(value),
    array: (items) => types.arrayExpression(items.map(expression)),
    object: (properties) =>
      types.objectExpression(
        Object.entries(properties).map(([key, value]) => types.objectProperty(identifier(key), expression(value))),
      ),
    member(object, key) {
      if (typeof key === 'string' && isName(key)) return types.memberExpression(expression(object), identifier(key));
      const computed = typeof key === 'string' ? types.stringLiteral(key) : expression(key);
      return types.memberExpression(expression(object), computed, true);
    },
    call: (callee, args) => types.callExpression(expression(callee), args.map(expression)),
    assign: (target, value) => types.assignmentExpression('=', target as t.LVal, expression(value)),
    or: (left, right) => types.logicalExpression('||', expression(left), expression(right)),
    conditional: (test, whenTrue, whenFalse) =>
      types.conditionalExpression(expression(test), expression(whenTrue), expression(whenFalse)),
    await: (value) => types.awaitExpression(expression(value)),
    importCall: (source, hint) =>
      types.callExpression(types.import(), [types.addComment(types.stringLiteral(source), 'leading', ` ${hint} `)]),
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
