import { WHOLE_MODULE } from './contract';
import type { Declarator, ImportStatement, Site } from './front-end';
import type { SourceFile } from './source-file';
import { readNameOf } from './sources';

export type Route = 'static' | 'require' | 'dynamic';

/** A variable that holds an export of another module, or the whole module. */
export interface Binding<N> {
  local: string;
  imported: string;
  /** Absent if the specifier is computed. */
  source: string | undefined;
  route: Route;
  statement: number;
  uses: Site<N>[];
  inFunction?: boolean;
  /** The expression that it was copied from, if it is a copy of one export and so does not follow that export. */
  copiedFrom?: Site<N>;
}

/** A call of `require()` or `import()`. */
export interface Load<N> {
  site: Site<N>;
  source: string | undefined;
  route: Route;
  /** The expression whose value is the module, if there is one. */
  module: Site<N> | undefined;
  /** Its result goes into bindings and nowhere else. */
  bound: boolean;
}

export interface Imports<N> {
  statements: Map<number, ImportStatement>;
  bindings: Binding<N>[];
  loads: Load<N>[];
}

/** The helpers in which Babel, TypeScript, SWC and esbuild wrap a `require` that was an import. */
const INTEROP = /(?:^|\.)_+(?:interop_?[rR]equire|import(?:Star|Default)|toESM)/;

export function findImports<N>(file: SourceFile<N>): Imports<N> {
  const imports: Imports<N> = { statements: new Map(), bindings: [], loads: [] };
  file.survey.statements.forEach((node, statement) => addStatement(file, imports, node, statement));
  addAliases(file, imports);
  for (const site of requireCalls(file)) addLoad(file, imports, site, 'require');
  for (const site of file.survey.importCalls) addLoad(file, imports, site, 'dynamic');
  return imports;
}

/** The declarator that the expression initialises. */
export function declaratorOf<N>(file: SourceFile<N>, site: Site<N>): (Declarator<N> & { site: Site<N> }) | undefined {
  const { node, parent } = file.outer(site);
  const declarator = parent && file.syntax.asDeclarator(parent.node);
  return parent && declarator?.init === node ? { ...declarator, site: parent } : undefined;
}

function addStatement<N>(file: SourceFile<N>, imports: Imports<N>, node: N, statement: number): void {
  const declaration = file.syntax.asImport(node);
  if (declaration) {
    imports.statements.set(statement, declaration);
    const { source, route } = declaration;
    for (const { local, imported } of declaration.bindings) {
      imports.bindings.push({ local, imported, source, route, statement, uses: file.usesOf(local, local) });
    }
  }
}

/** The list grows on the way, so an alias of an alias is found too. */
function addAliases<N>(file: SourceFile<N>, { bindings }: Imports<N>): void {
  const seen = new Set<N>();
  for (const root of bindings) {
    for (const use of root.uses) {
      const alias = file.syntax.aliasFrom(use);
      if (!alias || seen.has(alias.local)) continue;
      seen.add(alias.local);
      bindings.push({
        local: file.syntax.nameOf(alias.local) ?? '',
        imported: alias.name ?? root.imported,
        source: root.source,
        route: 'require',
        statement: use.statement,
        uses: file.usesOfDeclared(alias.local, use),
      });
    }
  }
}

function requireCalls<N>(file: SourceFile<N>): Site<N>[] {
  const created = file.survey.declarations.get('require')?.some((declaration) => isCreatedRequire(file, declaration));
  return file.usesOf('require', created ? 'require' : undefined).flatMap((site) => {
    const call = file.callOn(site);
    return call?.args.length === 1 ? [call.site] : [];
  });
}

function isCreatedRequire<N>(file: SourceFile<N>, declaration: Site<N>): boolean {
  const init = file.syntax.isTopLevel(declaration) ? file.syntax.asVariable(declaration)?.init : undefined;
  const callee = init && file.syntax.asCall(file.inner(init))?.callee;
  return callee !== undefined && /createRequire$/.test(file.dottedName(callee) ?? '');
}

export function addLoad<N>(file: SourceFile<N>, imports: Imports<N>, site: Site<N>, route: Route): void {
  const [specifier] = file.syntax.asImportCall(site.node) ?? file.syntax.asCall(site.node)?.args ?? [];
  const source = specifier && file.syntax.stringOf(file.inner(specifier));
  const module = moduleExpression(file, site, route);
  const member = module && file.memberOn(module);
  const picked = member?.name !== undefined && !member.optional ? member : undefined;
  const declarator = module && declaratorOf(file, picked?.site ?? module);
  const bound = declarator?.names.filter(({ key }) => !picked || key === undefined) ?? [];
  for (const { local, key } of bound) {
    const exported = key ?? picked?.name;
    const imported = exported === undefined ? WHOLE_MODULE : readNameOf(exported);
    imports.bindings.push({
      local: file.syntax.nameOf(local) ?? '',
      imported,
      source,
      route,
      statement: site.statement,
      inFunction: site.inFunction,
      uses: file.usesOfDeclared(local, declarator?.site ?? site),
      copiedFrom: imported === WHOLE_MODULE ? undefined : module,
    });
  }
  imports.loads.push({ site, source, route, module, bound: bound.length > 0 && !declarator?.partial });
}

/** The expression whose value is the module: the awaited `import()`, or the `require()` with any interop helper. */
function moduleExpression<N>(file: SourceFile<N>, site: Site<N>, route: Route): Site<N> | undefined {
  if (route === 'dynamic') {
    const { parent } = file.outer(site);
    return parent && file.syntax.kindOf(parent.node) === 'await' ? parent : undefined;
  }
  const call = file.callWith(site);
  return call?.index === 0 && INTEROP.test(file.dottedName(call.callee) ?? '') ? call.site : site;
}
