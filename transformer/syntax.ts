import type ts from 'typescript';
import type { Declarator, NodeKind, Syntax } from '../rewrite/front-end';
import type { IsElided } from './elision';
import { asExport, definedBy, membersOf } from './exports';
import { asImport } from './imports';
import { keyOf, stringOf } from './keys';
import { isAssignment, isIncrement, roleOf } from './roles';
import { declarationAround, hasModifier, type TsSite, type TypeScript } from './site';

export function createSyntax(ts: TypeScript, isElided: IsElided): Syntax<ts.Node> {
  return {
    kindOf: (node) => kindOf(ts, node),
    roleOf: (site) => roleOf(ts, site),
    nameOf: (node) => (ts.isIdentifier(node) ? ts.idText(node) : undefined),
    stringOf: (node) => stringOf(ts, node),
    wrappedBy: (node) => wrappedBy(ts, node),
    asCall: (node) =>
      ts.isCallExpression(node)
        ? { callee: node.expression, args: node.arguments, optional: ts.isOptionalChain(node) }
        : undefined,
    asImportCall: (node) =>
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword ? node.arguments : undefined,
    asMember(node) {
      if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
      const name = 'name' in node ? keyOf(ts, node.name) : stringOf(ts, node.argumentExpression);
      return { object: node.expression, name, optional: ts.isOptionalChain(node) };
    },
    asAssignment: (node) => (isAssignment(ts, node) ? { target: node.left, value: node.right } : undefined),
    asDeclarator: (node) => asDeclarator(ts, node),
    asObject(node) {
      if (!ts.isObjectLiteralExpression(node)) return undefined;
      const entries = node.properties.map((property) =>
        ts.isPropertyAssignment(property) ? [keyOf(ts, property.name), property.initializer] : [],
      );
      return entries.every(([key]) => key !== undefined) ? new Map(entries as [string, ts.Node][]) : undefined;
    },
    parameterCount: (node) => (ts.isFunctionLike(node) ? node.parameters.length : undefined),
    membersOf: (node) => membersOf(ts, node),
    definedBy: (node) => definedBy(ts, node),
    isGetter: (node) => ts.isGetAccessor(node),
    constructedBy: (node) => (ts.isNewExpression(node) ? node.expression : undefined),
    asExport: (node) => asExport(ts, node),
    qualifiedBy: ({ parent }) => (parent && ts.isQualifiedName(parent.node) ? ts.idText(parent.node.right) : undefined),
    asFunction(node) {
      if (!ts.isFunctionLike(node)) return undefined;
      const name = node.parameters[0]?.name;
      const firstParameter = name && ts.isIdentifier(name) ? ts.idText(name) : undefined;
      return { isAsync: hasModifier(ts, node, ts.SyntaxKind.AsyncKeyword), firstParameter };
    },
    asImport: (node) => asImport(ts, node, isElided),
    aliasFrom(root) {
      let site = root;
      while (site.parent && ts.isQualifiedName(site.parent.node)) site = site.parent;
      const declaration = site.parent?.node;
      if (!declaration || !ts.isImportEqualsDeclaration(declaration)) return undefined;
      return { local: declaration.name, name: ts.isQualifiedName(site.node) ? ts.idText(site.node.right) : undefined };
    },
    isTopLevel(site) {
      const declaration = declarationAround(ts, site);
      if (!declaration) return false;
      if (ts.isVariableDeclaration(declaration.node)) return variableStatementOf(ts, declaration) !== undefined;
      return declaration.depth === 1 || ts.isImportDeclaration(statementOf(declaration).node);
    },
    asVariable: (site) => asVariable(ts, site),
    positionOf(node) {
      const parsed = ts.getParseTreeNode(node);
      const file = parsed?.getSourceFile();
      const position = parsed && file?.getLineAndCharacterOfPosition(parsed.getStart(file));
      return position && { line: position.line + 1, column: position.character + 1 };
    },
  };
}

function kindOf(ts: TypeScript, node: ts.Node): NodeKind {
  const Kind = ts.SyntaxKind;
  switch (node.kind) {
    case Kind.FunctionExpression:
    case Kind.ArrowFunction:
    case Kind.MethodDeclaration:
    case Kind.GetAccessor:
    case Kind.SetAccessor:
      return 'function';
    case Kind.AwaitExpression:
      return 'await';
    case Kind.ExpressionStatement:
      return ts.isStringLiteral((node as ts.ExpressionStatement).expression) ? 'directive' : 'expression-statement';
    case Kind.ObjectLiteralExpression:
      return 'object';
    case Kind.PropertyAssignment:
      return 'property';
    case Kind.SpreadElement:
      return 'spread';
    case Kind.StringLiteral:
    case Kind.NumericLiteral:
    case Kind.BigIntLiteral:
    case Kind.TrueKeyword:
    case Kind.FalseKeyword:
    case Kind.NullKeyword:
      return 'literal';
    case Kind.ArrayLiteralExpression:
    case Kind.ClassExpression:
    case Kind.RegularExpressionLiteral:
    case Kind.NewExpression:
    case Kind.JsxElement:
    case Kind.JsxSelfClosingElement:
    case Kind.JsxFragment:
      return 'instance';
    default:
      return computesPrimitive(ts, node) ? 'computed-primitive' : 'other';
  }
}

function computesPrimitive(ts: TypeScript, node: ts.Node): boolean {
  const Kind = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const choices = [Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.QuestionQuestionToken, Kind.CommaToken];
    return !choices.includes(node.operatorToken.kind) && !isAssignment(ts, node);
  }
  if (ts.isPrefixUnaryExpression(node)) return !isIncrement(ts, node);
  const operators = [Kind.TypeOfExpression, Kind.VoidExpression, Kind.DeleteExpression];
  return ts.isTemplateLiteral(node) || operators.includes(node.kind);
}

function wrappedBy(ts: TypeScript, node: ts.Node): ts.Node | undefined {
  const Kind = ts.SyntaxKind;
  switch (node.kind) {
    case Kind.ParenthesizedExpression:
    case Kind.AsExpression:
    case Kind.SatisfiesExpression:
    case Kind.NonNullExpression:
    case Kind.TypeAssertionExpression:
    case Kind.ExpressionWithTypeArguments:
    case Kind.PartiallyEmittedExpression:
      return (node as ts.ParenthesizedExpression).expression;
    default:
      return undefined;
  }
}

function asDeclarator(ts: TypeScript, node: ts.Node): Declarator<ts.Node> | undefined {
  if (!ts.isVariableDeclaration(node)) return undefined;
  const { name: pattern, initializer: init } = node;
  if (ts.isIdentifier(pattern)) return { init, names: [{ local: pattern }], partial: false };
  if (!ts.isObjectBindingPattern(pattern)) return undefined;
  const names = pattern.elements.flatMap(({ name: local, propertyName, dotDotDotToken }) => {
    const key = keyOf(ts, propertyName ?? local);
    return key !== undefined && !dotDotDotToken && ts.isIdentifier(local) ? [{ local, key }] : [];
  });
  return { init, names, partial: names.length < pattern.elements.length };
}

function asVariable(ts: TypeScript, site: TsSite): ReturnType<Syntax<ts.Node>['asVariable']> {
  const declaration = declarationAround(ts, site);
  const list = declaration?.parent?.node;
  if (!list || !ts.isVariableDeclarationList(list) || !ts.isVariableDeclaration(declaration.node)) return undefined;
  const { flags } = list;
  const statement = variableStatementOf(ts, declaration);
  if (!statement)
    return flags & ts.NodeFlags.BlockScoped ? undefined : { constant: false, exported: false, init: undefined };
  if (flags & ts.NodeFlags.Using) return undefined;
  return {
    constant: (flags & ts.NodeFlags.Const) !== 0,
    exported: hasModifier(ts, statement, ts.SyntaxKind.ExportKeyword),
    init: declaration === site.parent ? declaration.node.initializer : undefined,
  };
}

/** The top-level statement that holds a declaration directly. */
function variableStatementOf(ts: TypeScript, declaration: TsSite): ts.VariableStatement | undefined {
  const statement = declaration.parent?.parent;
  return statement?.depth === 1 && ts.isVariableStatement(statement.node) ? statement.node : undefined;
}

/** The top-level statement, if it is no further up than an import's can be. */
function statementOf(site: TsSite): TsSite {
  for (let step = 0; step < 3 && site.depth > 1 && site.parent; step++) site = site.parent;
  return site;
}
