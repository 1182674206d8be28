import type ts from 'typescript';
import { STATE_KEY } from '../rewrite/contract';
import type { Survey } from '../rewrite/front-end';
import { addTo, noteAwait } from '../rewrite/source-file';
import { becomesMetadata } from './metadata';
import { hasModifier, type TsSite, type TypeScript } from './site';

/** Walks the tree with a stack of its own, so that no depth which the parser accepts can overflow here. */
export function surveyFile(ts: TypeScript, file: ts.SourceFile, emitsMetadata: boolean): Survey<ts.Node> {
  const survey: Survey<ts.Node> = {
    statements: file.statements,
    references: new Map(),
    declarations: new Map(),
    importCalls: [],
    awaits: [],
    asyncFunctions: [],
    hasModuleSyntax: false,
    hasExports: false,
    hasTopLevelAwait: false,
    hasImplicitReferences: false,
    hasStateKey: false,
  };
  const visit = createVisitor(ts, survey, emitsMetadata);
  const root: TsSite = { node: file, parent: undefined, depth: 0, statement: 0, inFunction: false };
  const stack = file.statements
    .map((node, statement): TsSite => ({ node, parent: root, depth: 1, statement, inFunction: false }))
    .reverse();
  const children: ts.Node[] = [];
  const { EnumMember } = ts.SyntaxKind;
  const collect = (child: ts.Node): void => void children.push(child);
  for (let site = stack.pop(); site; site = stack.pop()) {
    if (!visit(site)) continue;
    ts.forEachChild(site.node, collect);
    const { statement } = site;
    const inEnum = site.inEnum || site.node.kind === EnumMember;
    // From the end, so that they come off the stack in the order of the source.
    for (let node = children.pop(); node; node = children.pop()) {
      const inFunction = site.inFunction || runsLater(ts, site.node, node);
      stack.push({ node, parent: site, depth: site.depth + 1, statement, inFunction, inEnum });
    }
  }
  return survey;
}

function runsLater(ts: TypeScript, parent: ts.Node, child: ts.Node): boolean {
  if (ts.isFunctionLike(parent)) return !ts.isFunctionDeclaration(parent) || parent.name !== child;
  return ts.isClassLike(parent) ? ts.isClassElement(child) : ts.isModuleBlock(parent);
}

/** The visitor returns whether to go on to the node's children. */
function createVisitor(ts: TypeScript, survey: Survey<ts.Node>, emitsMetadata: boolean): (site: TsSite) => boolean {
  // Read once: each member of the compiler's namespace is a getter.
  const Kind = ts.SyntaxKind;
  return (site) => {
    const { node } = site;
    switch (node.kind) {
      case Kind.Identifier:
        visitIdentifier(ts, site, survey);
        return false;
      case Kind.PropertyAccessExpression:
      case Kind.Block:
      case Kind.ExpressionWithTypeArguments:
        return true;
      case Kind.StringLiteral:
        survey.hasStateKey ||= (node as ts.StringLiteral).text === STATE_KEY && isArgument(ts, site);
        return false;
      case Kind.CallExpression:
        if ((node as ts.CallExpression).expression.kind === Kind.ImportKeyword) survey.importCalls.push(site);
        return true;
      case Kind.JsxClosingElement:
      case Kind.JsxNamespacedName:
        return false;
      case Kind.JsxElement:
      case Kind.JsxSelfClosingElement:
      case Kind.JsxFragment:
      case Kind.Decorator:
        return (survey.hasImplicitReferences = true);
      case Kind.AwaitExpression:
      case Kind.AwaitKeyword:
        noteAwait(survey, site);
        return true;
      case Kind.FunctionExpression:
      case Kind.ArrowFunction:
        if (hasModifier(ts, node, Kind.AsyncKeyword)) survey.asyncFunctions.push(site);
        return true;
      case Kind.HeritageClause:
        return (node as ts.HeritageClause).token === Kind.ExtendsKeyword;
      case Kind.VariableDeclarationList:
        if (isAwaitUsing(ts, node)) noteAwait(survey, site);
        return true;
      case Kind.TypeReference:
      case Kind.UnionType:
      case Kind.ParenthesizedType:
        return emitsMetadata && becomesMetadata(ts, site);
      default:
        return site.depth === 1 ? visitStatement(ts, site, survey) : !isType(ts, node);
    }
  };
}

function visitStatement(ts: TypeScript, site: TsSite, survey: Survey<ts.Node>): boolean {
  const { node } = site;
  const isExport =
    ts.isExportDeclaration(node) || ts.isExportAssignment(node) || hasModifier(ts, node, ts.SyntaxKind.ExportKeyword);
  const isCommonJs = ts.isImportEqualsDeclaration(node) || (ts.isExportAssignment(node) && node.isExportEquals);
  survey.hasModuleSyntax ||= ts.isImportDeclaration(node) || (isExport && !isCommonJs);
  if (isType(ts, node)) return false;
  if (ts.isExportDeclaration(node)) {
    const { exportClause: clause } = node;
    survey.hasExports ||= !clause || !ts.isNamedExports(clause) || clause.elements.some((one) => !one.isTypeOnly);
    return !node.moduleSpecifier;
  }
  if (ts.isExportAssignment(node) && !isCommonJs) {
    survey.defaultExport = { ...site, node: node.expression, parent: site, depth: 2 };
  }
  survey.hasExports ||= isExport;
  return true;
}

function visitIdentifier(ts: TypeScript, site: TsSite, survey: Survey<ts.Node>): void {
  const node = site.node as ts.Identifier;
  const use = site.parent && useOf(ts, node, site.parent.node);
  if (use) addTo(survey[use], ts.idText(node), site);
}

function useOf(ts: TypeScript, node: ts.Identifier, parent: ts.Node): 'references' | 'declarations' | undefined {
  const { name, propertyName, label, tagName } = parent as unknown as Record<string, ts.Node | undefined>;
  const Kind = ts.SyntaxKind;
  if (parent.kind === Kind.ExportSpecifier) return node === (propertyName ?? name) ? 'references' : undefined;
  if (parent.kind === Kind.QualifiedName) return node === (parent as ts.QualifiedName).left ? 'references' : undefined;
  if (node === tagName) return /^[a-z]|-/.test(ts.idText(node)) ? undefined : 'references';
  if (node !== name) return node === propertyName || node === label ? undefined : 'references';
  switch (parent.kind) {
    case Kind.ShorthandPropertyAssignment:
      return 'references';
    case Kind.VariableDeclaration:
    case Kind.Parameter:
    case Kind.BindingElement:
    case Kind.FunctionDeclaration:
    case Kind.FunctionExpression:
    case Kind.ClassDeclaration:
    case Kind.ClassExpression:
    case Kind.EnumDeclaration:
    case Kind.EnumMember:
    case Kind.ModuleDeclaration:
    case Kind.ImportClause:
    case Kind.NamespaceImport:
    case Kind.ImportSpecifier:
    case Kind.ImportEqualsDeclaration:
      return 'declarations';
    default:
      return undefined;
  }
}

function isAwaitUsing(ts: TypeScript, { flags }: ts.Node): boolean {
  return (flags & ts.NodeFlags.Using) !== 0 && (flags & ts.NodeFlags.Const) !== 0;
}

function isArgument(ts: TypeScript, { parent }: TsSite): boolean {
  return parent !== undefined && ts.isCallExpression(parent.node);
}

/** Whether the compiler erases the node. */
function isType(ts: TypeScript, node: ts.Node): boolean {
  const Kind = ts.SyntaxKind;
  switch (node.kind) {
    case Kind.InterfaceDeclaration:
    case Kind.TypeAliasDeclaration:
    case Kind.TypeParameter:
    case Kind.IndexSignature:
    case Kind.NamespaceExportDeclaration:
      return true;
    case Kind.FunctionDeclaration:
    case Kind.MethodDeclaration:
    case Kind.Constructor:
    case Kind.GetAccessor:
    case Kind.SetAccessor:
      return !(node as ts.FunctionLikeDeclaration).body;
    case Kind.VariableStatement:
    case Kind.ClassDeclaration:
    case Kind.EnumDeclaration:
    case Kind.ModuleDeclaration:
      return hasModifier(ts, node, Kind.DeclareKeyword);
    default:
      return (node as { isTypeOnly?: boolean }).isTypeOnly === true || ts.isTypeNode(node);
  }
}
