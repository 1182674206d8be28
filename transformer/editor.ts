import type ts from 'typescript';
import type { Editor } from '../rewrite/front-end';
import { addTo } from '../rewrite/source-file';
import { afterAssigning, carrierOf, withMatchingTags } from './jsx';
import { createMetadataEditor } from './metadata';
import { tagAround, type TsSite, type TypeScript } from './site';

type Change = (node: ts.Node) => ts.Node;

/** TypeScript's trees do not change, so this builds a new path to each edit, and hands over the new file. */
export function createEditor(
  ts: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  done: (edited: ts.SourceFile) => void,
): Editor<ts.Node> {
  const { factory } = context;
  const changes = new Map<TsSite, Change[]>();
  const assignable = new Set<number>();
  const tagValues = new Map<TsSite, Map<string, ts.Node>>();
  const replace = (site: TsSite, change: Change): void => addTo(changes, site, change);
  return {
    replace,
    replaceCall: (site, change) =>
      replace(site, (node) => {
        const call = node as ts.CallExpression;
        const changed = change(call.expression, [...call.arguments]);
        const [callee, args] = [changed.callee as ts.Expression, changed.args as ts.Expression[]];
        return ts.isCallChain(call)
          ? factory.updateCallChain(call, callee, call.questionDotToken, call.typeArguments, args)
          : factory.updateCallExpression(call, callee, call.typeArguments, args);
      }),
    replaceJsxTag(tag, variable, value) {
      const opening = tagAround(ts, tag);
      const element = opening && ts.isJsxOpeningElement(opening.node) ? opening.parent : opening;
      if (!element) return;
      replace(tag, (node) => ts.setTextRange(factory.createIdentifier(variable), node));
      replace(element, (node) => withMatchingTags(ts, factory, node));
      const carrier = carrierOf(ts, element);
      tagValues.set(carrier, (tagValues.get(carrier) ?? new Map()).set(variable, value));
    },
    replaceMetadata: createMetadataEditor(ts, context, file),
    setAsync: (site, isAsync) => replace(site, (node) => withAsync(ts, factory, node as ts.ArrowFunction, isAsync)),
    makeAssignable: (statement) => void assignable.add(statement),
    replaceDefaultExport(value, declare) {
      if (!value.parent) return;
      replace(value.parent, (node) => ts.setTextRange(declare((node as ts.ExportAssignment).expression), node));
    },
    finish(order) {
      for (const [element, values] of tagValues)
        replace(element, (node) => afterAssigning(ts, factory, values, node, element));
      const edited = applyChanges(ts, context, changes);
      const statementAt = (index: number): ts.Node => {
        const statement = edited.get(index) ?? (file.statements[index] as ts.Node);
        return assignable.has(index) ? asLet(ts, factory, statement as ts.VariableStatement) : statement;
      };
      const statements = order.map(
        (each) =>
          (typeof each === 'number' ? statementAt(each) : typeof each === 'function' ? each() : each) as ts.Statement,
      );
      if (order[0] !== 0 && statements[0]) statements[0] = withPragmas(ts, file, statements[0]);
      done(factory.updateSourceFile(file, ts.setTextRange(factory.createNodeArray(statements), file.statements)));
    },
  };
}

/** Works up from the deepest edits, level by level, and returns the top-level statements that have changed. */
function applyChanges(
  ts: TypeScript,
  context: ts.TransformationContext,
  changes: Map<TsSite, Change[]>,
): Map<number, ts.Node> {
  const levels: Map<TsSite, Map<ts.Node, ts.Node>>[] = [];
  const childrenOf = (site: TsSite): Map<ts.Node, ts.Node> => {
    const level = (levels[site.depth] ??= new Map());
    const children = level.get(site) ?? new Map();
    level.set(site, children);
    return children;
  };
  for (const site of changes.keys()) childrenOf(site);

  const statements = new Map<number, ts.Node>();
  for (let depth = levels.length - 1; depth > 0; depth--) {
    for (const [site, children] of levels[depth] ?? []) {
      let node = children.size > 0 ? withChildren(ts, context, site.node, children) : site.node;
      for (const change of changes.get(site) ?? []) node = change(node);
      if (depth === 1) statements.set(site.statement, node);
      else if (site.parent) childrenOf(site.parent).set(site.node, node);
    }
  }
  return statements;
}

/** The result still points to `node` as its original, which is how an access to a `const enum` is still inlined. */
function withChildren(
  ts: TypeScript,
  context: ts.TransformationContext,
  node: ts.Node,
  children: Map<ts.Node, ts.Node>,
): ts.Node {
  const { factory } = context;
  const edited = (child: ts.Node): ts.Expression => (children.get(child) ?? child) as ts.Expression;
  if (ts.isShorthandPropertyAssignment(node) && children.has(node.name)) {
    const name = ts.idText(node.name);
    // Written out, this key would set the prototype.
    const key = name === '__proto__' ? factory.createComputedPropertyName(factory.createStringLiteral(name)) : name;
    return ts.setTextRange(factory.createPropertyAssignment(key, edited(node.name)), node);
  }
  // Without parentheses a decorator may hold one call at most, at its end.
  if (ts.isDecorator(node)) {
    return factory.updateDecorator(node, factory.createParenthesizedExpression(edited(node.expression)));
  }
  return ts.visitEachChild(node, edited, context);
}

function withAsync(
  ts: TypeScript,
  factory: ts.NodeFactory,
  node: ts.ArrowFunction | ts.FunctionExpression,
  isAsync: boolean,
): ts.Node {
  const modifiers = isAsync ? [factory.createModifier(ts.SyntaxKind.AsyncKeyword)] : undefined;
  const { typeParameters, parameters } = node;
  return ts.isArrowFunction(node)
    ? factory.updateArrowFunction(
        node,
        modifiers,
        typeParameters,
        parameters,
        undefined,
        node.equalsGreaterThanToken,
        node.body,
      )
    : factory.updateFunctionExpression(
        node,
        modifiers,
        node.asteriskToken,
        node.name,
        typeParameters,
        parameters,
        undefined,
        node.body,
      );
}

function asLet(ts: TypeScript, factory: ts.NodeFactory, statement: ts.VariableStatement): ts.Statement {
  const { declarationList: list, modifiers } = statement;
  const assignable = factory.createVariableDeclarationList(list.declarations, ts.NodeFlags.Let);
  return factory.updateVariableStatement(
    statement,
    modifiers,
    ts.setTextRange(ts.setOriginalNode(assignable, list), list),
  );
}

/** The tool that reads the output looks for its pragmas at the head of the file, whichever statement comes first. */
function withPragmas(ts: TypeScript, { text }: ts.SourceFile, first: ts.Statement): ts.Statement {
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  const pragmas = comments
    .map(({ kind, pos, end }): ts.SynthesizedComment => {
      const body = text.slice(pos + 2, kind === ts.SyntaxKind.MultiLineCommentTrivia ? end - 2 : end);
      return { kind, text: body, pos: -1, end: -1, hasTrailingNewLine: true };
    })
    .filter((comment) => /@(?:jsx|jest-|vitest-)/.test(comment.text));
  if (pragmas.length === 0) return first;
  return ts.setSyntheticLeadingComments(first, [...pragmas, ...(ts.getSyntheticLeadingComments(first) ?? [])]);
}
