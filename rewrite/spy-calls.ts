import { declaratorOf, type Imports } from './bindings';
import { WHOLE_MODULE } from './contract';
import {
  attributesAreNoLiteral,
  CompileError,
  replacedTwice,
  REPLACEMENT_IS_NESTED,
  specifierIsNoLiteral,
} from './diagnostics';
import type { Site } from './front-end';
import type { SourceFile } from './source-file';
import { isLeftAlone, isRunner, providesSpy } from './sources';

/** A call of a static member of `Spy`. */
export interface SpyCall<N> {
  site: Site<N>;
  method: string;
  args: readonly N[];
}

/** One that names a module by its specifier. */
export interface MockCall<N> extends SpyCall<N> {
  specifier: string;
  attributes: Record<string, string> | undefined;
  /** The literal, or the `import()` around it. */
  specifierNode: N;
}

export interface SpyUsage<N> {
  /** Where the file gets `Spy` from. Absent if it can reach `Spy` only through its other imports. */
  source: string | undefined;
  calls: SpyCall<N>[];
  /** Those that replace exports. */
  mocks: MockCall<N>[];
  /** Those that replace a whole module. */
  replacements: MockCall<N>[];
}

/** The members of `Spy` whose first argument may be a namespace. */
export const TAKES_NAMESPACE: ReadonlySet<string> = new Set(['on', 'onMany', 'mock', 'mockReactComponents']);

const TAKES_SPECIFIER = new Set([
  'replaceModule',
  'mockModule',
  'automockModule',
  'watchModule',
  'mockReactComponents',
]);

/** Finds `Spy` by its binding, under any name and through aliases. Nothing if the file does not use it. */
export function findSpyUsage<N>(file: SourceFile<N>, { bindings, loads }: Imports<N>): SpyUsage<N> | undefined {
  const calls: SpyCall<N>[] = [];
  const followed = new Set<Site<N>>();
  let usedSource: string | undefined;

  const follow = (site: Site<N>, path: string[], source: string): void => {
    if (followed.has(site)) return;
    followed.add(site);
    const [root, method] = path[0] === 'default' && path[1] === 'Spy' ? path.slice(1) : path;
    if (root !== undefined && root !== 'Spy' && root !== 'default') return;
    if (root === 'Spy' || TAKES_SPECIFIER.has(method ?? '')) usedSource ??= source;
    const call = file.callOn(site);
    const member = file.memberOn(site);
    if (method !== undefined && call) calls.push({ site: call.site, method, args: call.args });
    else if (method === undefined && member?.name !== undefined) follow(member.site, [...path, member.name], source);
    const declarator = declaratorOf(file, site);
    for (const { local, key } of declarator?.names ?? []) {
      const aliased = key === undefined ? path : [...path, key];
      for (const use of file.usesOfDeclared(local, site)) follow(use, aliased, source);
    }
  };

  for (const { source, imported, uses } of bindings) {
    if (source === undefined || !providesSpy(source, file.host.options)) continue;
    for (const use of uses) follow(use, imported === WHOLE_MODULE ? [] : [imported], source);
  }
  for (const { source, site, bound, route } of loads) {
    if (route === 'require' && !bound && source && providesSpy(source, file.host.options)) follow(site, [], source);
  }
  if (usedSource === undefined) return undefined;
  calls.sort((a, b) => a.site.statement - b.site.statement);
  const named = calls.flatMap((call) => asMockCall(file, call) ?? []);
  const replacements = named.filter(({ method }) => method === 'replaceModule');
  checkReplacements(file, replacements);
  return { source: usedSource, calls, mocks: named.filter((call) => !replacements.includes(call)), replacements };
}

/**
 * A test file may mock through a function of the project, and never name `Spy`. The runtime sees the suites of such a
 * file if they come from globals. If they come from an import, only the compile step can.
 */
export function findIndirectUsage<N>({ bindings }: Imports<N>): SpyUsage<N> | undefined {
  const sources = bindings.flatMap(({ source, uses }) => (source !== undefined && uses.length > 0 ? [source] : []));
  const mayMock = sources.some(isRunner) && !sources.every(isLeftAlone);
  return mayMock ? { source: undefined, calls: [], mocks: [], replacements: [] } : undefined;
}

/** The literals and `import()` calls that only name a module for a mock, and load nothing themselves. */
export function specifierNodesOf<N>(usage: SpyUsage<N> | undefined): Set<N> {
  return new Set([...(usage?.mocks ?? []), ...(usage?.replacements ?? [])].map(({ specifierNode }) => specifierNode));
}

function checkReplacements<N>(file: SourceFile<N>, replacements: MockCall<N>[]): void {
  const seen = new Set<string>();
  for (const { site, specifier } of replacements) {
    if (!standsAtTopLevel(file, site)) throw faultAt(file, site.node, REPLACEMENT_IS_NESTED);
    if (seen.has(specifier)) throw faultAt(file, site.node, replacedTwice(specifier));
    seen.add(specifier);
  }
}

/** Whether the call runs once, as the file loads: it is in no function and no block. */
function standsAtTopLevel<N>({ syntax, survey }: SourceFile<N>, call: Site<N>): boolean {
  if (call.inFunction) return false;
  for (let site: Site<N> | undefined = call; site; site = site.parent) {
    if (syntax.kindOf(site.node) === 'expression-statement') return site.depth === 1;
    const [name] = syntax.asDeclarator(site.node)?.names ?? [];
    const declarations = name && survey.declarations.get(syntax.nameOf(name.local) ?? '');
    if (declarations) return declarations.some((each) => each.node === name.local && syntax.isTopLevel(each));
  }
  return true;
}

function asMockCall<N>(file: SourceFile<N>, call: SpyCall<N>): MockCall<N> | undefined {
  if (!TAKES_SPECIFIER.has(call.method)) return undefined;
  const { syntax } = file;
  const first = call.args[0] && file.inner(call.args[0]);
  const importArgs = first && syntax.asImportCall(first);
  const [literal, options] = importArgs ?? [first];
  const specifier = literal && syntax.stringOf(file.inner(literal));
  if (first && specifier !== undefined) {
    return { ...call, specifier, specifierNode: first, attributes: options && attributesOf(file, options, call) };
  }
  const mayBeNamespace = first && !importArgs && !['literal', 'computed-primitive'].includes(syntax.kindOf(first));
  if (call.method === 'mockReactComponents' && mayBeNamespace) return undefined;
  throw faultAt(file, first ?? call.site.node, specifierIsNoLiteral(call.method));
}

function attributesOf<N>(file: SourceFile<N>, options: N, { method }: SpyCall<N>): Record<string, string> {
  const { syntax } = file;
  const list = syntax.asObject(options)?.get('with');
  const entries = list && syntax.asObject(list);
  const attributes = [...(entries ?? [])].map(([key, value]) => [key, syntax.stringOf(value)]);
  if (!entries || attributes.some(([, value]) => value === undefined)) {
    throw faultAt(file, options, attributesAreNoLiteral(method));
  }
  return Object.fromEntries(attributes) as Record<string, string>;
}

function faultAt<N>(file: SourceFile<N>, node: N, reason: string): CompileError {
  return new CompileError(reason, file.host.filename, file.syntax.positionOf(node));
}
