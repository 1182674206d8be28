import { declaratorOf, type Imports } from '../bindings';
import { WHOLE_MODULE } from '../contract';
import { CompileError } from '../diagnostics';
import type { Host, Site } from '../front-end';
import type { Dialect } from '../runner-mock-contract';
import type { SourceFile } from '../source-file';
import { isRunner } from '../sources';
import * as errors from './errors';

/** A call of a method of `jest` or `vi` that has to do with modules. */
export interface ModuleCall<N> {
  /** The call, or the member alone for a `resetModules` that is passed on. */
  site: Site<N>;
  dialect: Dialect;
  method: string;
  args: readonly N[];
  specifier: string | undefined;
  /** The name that it starts from. */
  root: Site<N>;
  /** Its object is the result of another call. */
  isChained: boolean;
}

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const TAKES_SPECIFIER = names(
  'mock unmock deepUnmock doMock dontMock doUnmock setMock unstable_mockModule unstable_unmockModule requireActual ' +
    'requireMock createMockFromModule genMockFromModule importActual importMock',
);
const TAKES_NONE = names('hoisted resetModules isolateModules isolateModulesAsync disableAutomock autoMockOff');
const REFUSED = names('enableAutomock autoMockOn onGenerateMock');
const RETURNS_RUNNER =
  /^(?:(?:un|deepUn)?mock|do(?:nt)?Mock|setMock|unstable_\w+Module|(?:reset|isolate)Modules|disableAutomock|autoMockOff|\w+All(?:Mocks|Timers|Globals|Envs)|use\w+Timers|setTimeout|retryTimes|stub(?:Global|Env))$/;

const DIALECTS = new Map<string, Dialect>([
  ['jest', 'jest'],
  ['vi', 'vi'],
  ['vitest', 'vi'],
]);

/** The runner's own registry does all that its calls ask for, so they stay as written. */
export function isLeftToRunner({ runner }: Host, dialect: Dialect): boolean {
  return runner === (dialect === 'jest' ? 'jest' : 'vitest');
}

/** The references to the runners' objects. As for the runners themselves, the name alone is enough at top level. */
export function findRunnerObjects<N>(file: SourceFile<N>, { bindings }: Imports<N>): [Site<N>, Dialect][] {
  const found = new Map<Site<N>, Dialect>();
  for (const [name, dialect] of DIALECTS) {
    for (const site of [...file.usesOf(name, undefined), ...file.usesOf(name, name)]) found.set(site, dialect);
  }
  for (const { source, imported, uses } of bindings) {
    if (!isRunner(source ?? '')) continue;
    for (const use of uses) {
      const member = imported === WHOLE_MODULE ? file.memberOn(use) : undefined;
      const dialect = DIALECTS.get(member?.name ?? imported);
      if (dialect) found.set(member?.site ?? use, dialect);
    }
  }
  return [...found];
}

/** Those that the runner does not take care of, in the order of the source. Throws for one that cannot be honoured. */
export function findModuleCalls<N>(
  file: SourceFile<N>,
  imports: Imports<N>,
  objects: [Site<N>, Dialect][],
): ModuleCall<N>[] {
  const calls: ModuleCall<N>[] = [];
  const followed = new Set<Site<N>>();
  let modules: Set<N> | undefined;
  const isWholeModule = (node: N): boolean => (modules ??= wholeModules(file, imports)).has(node);

  const follow = (site: Site<N>, dialect: Dialect, root: Site<N>, isChained: boolean): void => {
    if (followed.has(site)) return;
    followed.add(site);
    for (const { local, key } of declaratorOf(file, site)?.names ?? []) {
      if (key === undefined) for (const use of file.usesOfDeclared(local, site)) follow(use, dialect, root, false);
      else if (isModuleMethod(key)) throw faultAt(file, local, errors.methodIsNotCalled(`${dialect}.${key}`));
    }
    const member = file.memberOn(site);
    if (!member) return;
    const { name: method } = member;
    const call = file.callOn(member.site);
    if (method === undefined) {
      if (call && !isImportedValue(file, root)) throw faultAt(file, member.site.node, errors.methodIsComputed(dialect));
      return;
    }
    const label = `${dialect}.${method}`;
    if (isModuleMethod(method) && file.syntax.roleOf(file.outer(member.site)) !== 'write') {
      if (REFUSED.has(method)) throw faultAt(file, member.site.node, errors.automocksEverything(label));
      if (!call && method !== 'resetModules') throw faultAt(file, member.site.node, errors.methodIsNotCalled(label));
      const { site: at, args } = call ?? { site: member.site, args: [] };
      const specifier = TAKES_SPECIFIER.has(method) ? specifierOf(file, label, at, args[0]) : undefined;
      calls.push({ site: at, dialect, method, args, specifier, root, isChained });
    }
    if (call && method === 'spyOn' && isWholeModule(call.args[0] as N)) {
      calls.push({ site: call.site, dialect, method, args: call.args, specifier: undefined, root, isChained });
    }
    if (call && RETURNS_RUNNER.test(method)) follow(call.site, dialect, root, true);
  };

  for (const [site, dialect] of objects) if (!isLeftToRunner(file.host, dialect)) follow(site, dialect, site, false);
  return calls.sort((a, b) => a.site.statement - b.site.statement || comparePlaces(file, a.site, b.site));
}

export function comparePlaces<N>({ syntax }: SourceFile<N>, first: Site<N>, second: Site<N>): number {
  const [a, b] = [syntax.positionOf(first.node), syntax.positionOf(second.node)];
  return a && b ? a.line - b.line || a.column - b.column : 0;
}

export function faultAt<N>(file: SourceFile<N>, node: N, reason: string): CompileError {
  return new CompileError(reason, file.host.filename, file.syntax.positionOf(node));
}

function isModuleMethod(name: string): boolean {
  return TAKES_SPECIFIER.has(name) || TAKES_NONE.has(name) || REFUSED.has(name);
}

/** The expressions that give a whole module: a namespace import, a variable that holds a loaded one, or the load itself. */
function wholeModules<N>(file: SourceFile<N>, { bindings, loads }: Imports<N>): Set<N> {
  const uses = bindings.flatMap(({ imported, uses }) => (imported === WHOLE_MODULE ? uses : []));
  return new Set(
    [...uses, ...loads.map(({ site }) => site)].flatMap((site) => {
      const { node, parent } = file.outer(site);
      return parent && file.syntax.kindOf(parent.node) === 'await' ? [node, parent.node] : [node];
    }),
  );
}

/** `vi` is also the name of a language, and so of many a table of translations. */
function isImportedValue<N>(file: SourceFile<N>, root: Site<N>): boolean {
  const name = file.syntax.nameOf(root.node) ?? '';
  const [declaration] = file.survey.declarations.get(name) ?? [];
  const source = declaration && file.syntax.asImport(file.survey.statements[declaration.statement] as N)?.source;
  return declaration !== undefined && !isRunner(source ?? '');
}

function specifierOf<N>(file: SourceFile<N>, label: string, call: Site<N>, written: N | undefined): string {
  const awaited = file.survey.importCalls.find((site) => file.outer(site).parent?.node === written);
  const isAwaited = written !== undefined && file.syntax.kindOf(written) === 'await';
  const specifier = written && literalOf(file, (isAwaited && awaited?.node) || written);
  if (specifier === undefined) throw faultAt(file, written ?? call.node, errors.specifierIsComputed(label));
  return specifier;
}

/** A string, also in `import()` or `require.resolve()`, or in a constant that is declared once. */
function literalOf<N>(file: SourceFile<N>, written: N, mayBeName = true): string | undefined {
  const { syntax, survey } = file;
  const node = file.inner(written);
  const call = syntax.asCall(node);
  const resolves = call && file.dottedName(call.callee) === 'require.resolve' && call.args.length === 1;
  const [inner] = syntax.asImportCall(node) ?? (resolves ? call.args : []);
  if (inner) return literalOf(file, inner, mayBeName);
  const [declaration, other] = (mayBeName && survey.declarations.get(syntax.nameOf(node) ?? '')) || [];
  const variable = declaration && !other ? syntax.asVariable(declaration) : undefined;
  return variable?.constant && variable.init ? literalOf(file, variable.init, false) : syntax.stringOf(node);
}
