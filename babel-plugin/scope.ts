import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { FrontEnd, Survey } from '../rewrite/front-end';
import { fieldsOf, own, patternAround, type BabelSite } from './site';
import { syntax } from './syntax';

/** `NodePath.get`, from the copy of Babel that made the program's path. */
type PathOf = (place: object) => NodePath;

/** Answers from Babel's scopes. Paths are made only along the way to the identifiers that are asked about. */
export function createLookUp(
  programPath: () => NodePath<t.Program>,
  survey: Survey<t.Node>,
): FrontEnd<t.Node>['lookUp'] {
  const paths = new Map<BabelSite, NodePath>();

  function pathTo(target: BabelSite): NodePath {
    const way: BabelSite[] = [];
    let known = target;
    for (; known.parent && !paths.has(known); known = known.parent) way.push(known);
    let path = paths.get(known) ?? programPath();
    const pathClass = path.constructor as unknown as { get: PathOf };
    for (const site of way.reverse()) {
      const parent = path.node;
      const place =
        site.index === undefined
          ? { container: parent, key: site.key }
          : { container: fieldsOf(parent)[site.key], listKey: site.key, key: site.index };
      path = pathClass.get({ parentPath: path, parent, ...place }).setContext(undefined as never);
      paths.set(site, path);
    }
    return path;
  }

  const topLevelNames = new Map<string, boolean>();

  /** Lowering to ES5 can take a top-level name out of the program's scope while its declaration stays. */
  function isDeclaredAtTop(name: string): boolean {
    const known = topLevelNames.get(name) ?? survey.declarations.get(name)?.some(syntax.isTopLevel) ?? false;
    topLevelNames.set(name, known);
    return known;
  }

  return (site) => {
    const { name } = site.node as t.Identifier;
    const from = evaluatedAt(own(site), survey);
    const binding = pathTo(from).scope.getBinding(name);
    if (binding && binding.scope.block.type !== 'Program') return binding.identifier;
    return typeScriptDeclarationAround(from, name) ?? (binding || isDeclaredAtTop(name) ? 'top-level' : undefined);
  };
}

/** The decorators of a parameter run outside their method, where Babel's scopes do not put them. */
function evaluatedAt(site: BabelSite, { hasImplicitReferences }: Survey<t.Node>): BabelSite {
  for (let around = site; hasImplicitReferences && around.parent; around = around.parent) {
    if (around.node.type === 'Decorator') {
      const parameter = patternAround(around.parent);
      return (parameter.key === 'params' && parameter.parent?.parent) || site;
    }
    if (/Function|Method|Statement/.test(around.node.type)) break;
  }
  return site;
}

/** Babel's scopes leave out local enums, their members, nested namespaces and, in some versions, parameter properties. */
function typeScriptDeclarationAround(site: BabelSite, name: string): t.Node | undefined {
  for (let around = site.parent; around?.parent; around = around.parent) {
    const found = typeScriptDeclarationsIn(around)?.get(name);
    if (found) return found;
  }
  return undefined;
}

/** Kept, or a long block would be searched once for each reference in it. */
const declarationsByScope = new WeakMap<BabelSite, Map<string | undefined, t.Node>>();

function typeScriptDeclarationsIn(site: BabelSite): Map<string | undefined, t.Node> | undefined {
  const { node } = site;
  const isBlock = node.type === 'BlockStatement' || node.type === 'TSModuleBlock';
  const members: t.Node[] = isBlock ? node.body : node.type === 'ClassMethod' ? node.params : enumMembersOf(node);
  if (members.length > 0 && !declarationsByScope.has(site)) {
    // In reverse, so that of merged declarations the first one stays.
    declarationsByScope.set(site, new Map(members.toReversed().map((member) => [typeScriptNameOf(member), member])));
  }
  return declarationsByScope.get(site);
}

/** They are in the declaration in Babel 7, and in a body of its own in Babel 8. */
function enumMembersOf(node: t.Node): t.Node[] {
  return node.type.startsWith('TSEnum') ? ((node as t.TSEnumDeclaration).members ?? []) : [];
}

function typeScriptNameOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'ExportNamedDeclaration') return typeScriptNameOf(node.declaration);
  const parameter = node?.type === 'TSParameterProperty' ? node.parameter : undefined;
  const hasId = /^TS(?:EnumMember|(?:Enum|Module|ImportEquals)Declaration)$/.test(node?.type ?? '');
  const declared = hasId ? (node as t.TSModuleDeclaration).id : parameter;
  const id = declared?.type === 'AssignmentPattern' ? declared.left : declared;
  return id?.type === 'Identifier' ? id.name : undefined;
}
