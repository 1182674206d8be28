import type ts from 'typescript';
import type { Builder } from '../rewrite/front-end';
import { emittedSpecifier } from './extensions';
import { isGenerated, type TypeScript } from './site';

/** The rules pass nodes of the right category; their one node type cannot say so. */
const expression = (node: ts.Node): ts.Expression => node as ts.Expression;

export function createBuilder(ts: TypeScript, context: ts.TransformationContext): Builder<ts.Node> {
  const { factory } = context;
  const identifier = (name: string): ts.Identifier => factory.createIdentifier(name);
  const string = (text: string): ts.StringLiteral => factory.createStringLiteral(text);
  const specifier = (source: string): ts.StringLiteral => string(emittedSpecifier(ts, source, context));
  const parameters = (names: string[]): ts.ParameterDeclaration[] =>
    names.map((name) => factory.createParameterDeclaration(undefined, undefined, name));
  const block = (body: ts.Node[], multiLine: boolean): ts.Block =>
    factory.createBlock(body as ts.Statement[], multiLine);
  const call = (callee: ts.Node, args: ts.Node[]): ts.Node =>
    factory.createCallExpression(expression(callee), undefined, args.map(expression));
  const comment = (node: ts.Node, text: string, ownLine: boolean): ts.Node =>
    ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, ` ${text} `, ownLine);
  const none = undefined;
  return {
    identifier,
    call,
    at(node, original) {
      // An `import()` lowered to CommonJS has no mapping. Given one, its callback counts as a statement in coverage.
      const isImport = ts.isCallExpression(original) && original.expression.kind === ts.SyntaxKind.ImportKeyword;
      if (isImport) ts.setEmitFlags(node, ts.EmitFlags.NoSourceMap);
      // A text range, not only one for the source map: TypeScript finds an `import()` by its position.
      return ts.setTextRange(node, original);
    },
    // Through the original the CommonJS emit knows which import or export it stands for.
    reference: ({ node }) =>
      isGenerated(node) ? node : ts.setOriginalNode(identifier(ts.idText(node as ts.Identifier)), node),
    literal(value) {
      if (typeof value === 'boolean') return value ? factory.createTrue() : factory.createFalse();
      return typeof value === 'string' ? string(value) : factory.createNumericLiteral(value);
    },
    array: (items) => factory.createArrayLiteralExpression(items.map(expression)),
    object: (properties) =>
      factory.createObjectLiteralExpression(
        Object.entries(properties).map(([key, value]) => factory.createPropertyAssignment(key, expression(value))),
      ),
    member(object, key) {
      if (typeof key !== 'string') return factory.createElementAccessExpression(expression(object), expression(key));
      return /^[a-z_$][\w$]*$/i.test(key)
        ? factory.createPropertyAccessExpression(expression(object), key)
        : factory.createElementAccessExpression(expression(object), string(key));
    },
    assign: (target, value) => factory.createAssignment(expression(target), expression(value)),
    or: (left, right) => factory.createLogicalOr(expression(left), expression(right)),
    isUndeclared: (name) =>
      factory.createStrictEquality(factory.createTypeOfExpression(identifier(name)), string('undefined')),
    importMeta: () => factory.createMetaProperty(ts.SyntaxKind.ImportKeyword, identifier('meta')),
    conditional: (test, whenTrue, whenFalse) =>
      factory.createConditionalExpression(expression(test), none, expression(whenTrue), none, expression(whenFalse)),
    await: (value) => factory.createAwaitExpression(expression(value)),
    importCall(source, hint, attributes) {
      const record = (entries: [string, ts.Expression][]): ts.Expression =>
        factory.createObjectLiteralExpression(
          entries.map(([key, value]) => factory.createPropertyAssignment(string(key), value)),
        );
      const entries = Object.entries(attributes ?? {}).map(([key, value]): [string, ts.Expression] => [
        key,
        string(value),
      ]);
      const options = attributes ? [record([['with', record(entries)]])] : [];
      return call(factory.createToken(ts.SyntaxKind.ImportKeyword), [
        comment(specifier(source), hint, false),
        ...options,
      ]);
    },
    requireCall: (source) => call(identifier('require'), [specifier(source)]),
    function: (params, body) =>
      factory.createFunctionExpression(none, none, none, none, parameters(params), none, block(body, false)),
    functionDeclaration: (name, params, body) =>
      factory.createFunctionDeclaration(none, none, name, none, parameters(params), none, block(body, true)),
    variable: (name, init) =>
      factory.createVariableStatement(none, [
        factory.createVariableDeclaration(name, none, none, init && expression(init)),
      ]),
    statement: (value) => factory.createExpressionStatement(expression(value)),
    return: (value) => factory.createReturnStatement(expression(value)),
    throwUnless: (test, error) =>
      factory.createIfStatement(
        factory.createLogicalNot(expression(test)),
        factory.createThrowStatement(expression(error)),
      ),
    importDeclaration(source, namespace, attributes) {
      const bindings = namespace === undefined ? none : factory.createNamespaceImport(identifier(namespace));
      const entries = Object.entries(attributes ?? {}).map(([key, value]) =>
        factory.createImportAttribute(string(key), string(value)),
      );
      const clause = bindings && factory.createImportClause(false, none, bindings);
      const list = attributes && factory.createImportAttributes(factory.createNodeArray(entries));
      return factory.createImportDeclaration(none, clause, string(source), list);
    },
    exportAsDefault: (local) =>
      factory.createExportDeclaration(
        none,
        false,
        factory.createNamedExports([factory.createExportSpecifier(false, local, 'default')]),
      ),
    withComment: (node, text) => comment(node, text, true),
  };
}
