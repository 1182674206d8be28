import { declaratorOf, type Imports } from './bindings';
import { WHOLE_MODULE } from './contract';
import type { Site } from './front-end';
import { isHook, RUNNER_CURRIED, RUNNER_FUNCTIONS, RUNNER_MODIFIERS, type CallbackKind } from './runner-names';
import type { SourceFile } from './source-file';
import { isRunner } from './sources';

/** A call that declares a suite, a test or a hook. */
export interface RunnerCall<N> {
  site: Site<N>;
  kind: CallbackKind;
  args: readonly N[];
}

/** From a module that is no known runner, such as a project's fixtures, only these names count. */
const UNMISTAKABLE = new Set(['describe', 'it', 'test']);

/** The runners move these calls to the top of the file themselves. */
const RUNNER_HOISTED = new Set(['mock', 'unmock', 'deepUnmock', 'enableAutomock', 'disableAutomock']);

export function findRunnerCalls<N>(file: SourceFile<N>, { bindings }: Imports<N>): RunnerCall<N>[] {
  const calls: RunnerCall<N>[] = [];
  const followed = new Set<Site<N>>();

  const follow = (site: Site<N>, kind: CallbackKind | undefined, certain: boolean): void => {
    if (followed.has(site)) return;
    followed.add(site);
    const call = file.callOn(site);
    const member = file.memberOn(site);
    const name = member?.name ?? '';
    if (call) {
      if (kind && (certain || looksLikeTest(file, call.site, call.args))) calls.push({ ...call, kind });
    } else if (member && RUNNER_FUNCTIONS.has(name)) {
      follow(member.site, RUNNER_FUNCTIONS.get(name), certain);
    } else if (member && (RUNNER_CURRIED.has(name) || name === 'extend')) {
      // The parent is the call, or the template of a table.
      const applied = file.outer(member.site).parent;
      if (applied && file.syntax.roleOf(file.outer(member.site)) === 'callee') follow(applied, kind, certain);
    } else if (member && RUNNER_MODIFIERS.has(name)) {
      follow(member.site, kind === 'test' && name === 'concurrent' ? 'concurrentTest' : kind, certain);
    } else if (kind) {
      const [alias] = declaratorOf(file, site)?.names.filter(({ key }) => key === undefined) ?? [];
      for (const use of alias ? file.usesOfDeclared(alias.local, site) : []) follow(use, kind, certain);
    }
  };

  for (const [name, kind] of RUNNER_FUNCTIONS) {
    for (const use of file.survey.references.get(name) ?? []) {
      if (mayLeadToCall(file, use) && file.variableOf(use, name) === undefined) follow(use, kind, true);
    }
  }
  for (const { source, imported, local, uses } of bindings) {
    const certain = source !== undefined && isRunner(source);
    const whole = imported === WHOLE_MODULE || imported === 'default';
    const name = !whole ? imported : source === 'node:test' ? 'test' : local;
    if (certain ? !whole && !RUNNER_FUNCTIONS.has(name) : !UNMISTAKABLE.has(name)) continue;
    for (const use of uses) follow(use, RUNNER_FUNCTIONS.get(name), certain);
  }
  return calls;
}

/**
 * Wraps the callbacks, so that each runs in the scope in which it was declared. The callee stays as written: runners
 * take a test's location from its call, and editors find tests by name.
 */
export function markRunnerCalls<N>(file: SourceFile<N>, calls: RunnerCall<N>[], fileVariable: string): void {
  const { build, syntax } = file;
  const mark = (method: string, args: N[]): N => build.call(build.member(build.identifier(fileVariable), method), args);
  for (const { site, kind, args: written } of calls) {
    const [first] = written;
    const hasTitle = first !== undefined && written.length > 1 && !isHook(kind);
    const title = hasTitle && kind === 'suite' ? syntax.stringOf(first) : undefined;
    const kinds = written.map((arg) => syntax.kindOf(arg));
    const markArgument = (arg: N, index: number): N => {
      if (kinds[index] === 'spread') return arg;
      if (index === 0 && hasTitle) return kind === 'suite' && title === undefined ? mark('title', [arg]) : arg;
      if (kinds[index] !== 'function' && kinds[index] !== 'other') return arg;
      return mark(kind, title === undefined ? [arg] : [arg, build.literal(title)]);
    };
    file.edit.replaceCall(site, (callee, args) => ({ callee, args: args.map(markArgument) }));
  }
}

/** The calls of `jest.mock`, `vi.mock` and their like. */
export function findRunnerMocks<N>(file: SourceFile<N>): Site<N>[] {
  return ['jest', 'vi'].flatMap((name) =>
    (file.survey.references.get(name) ?? []).flatMap((site) => {
      const member = file.memberOn(site);
      const call = member && RUNNER_HOISTED.has(member.name ?? '') ? file.callOn(member.site) : undefined;
      return call ? [call.site] : [];
    }),
  );
}

/** Spares the scope analysis for most variables that happen to be called `context` or `test`. */
function mayLeadToCall<N>(file: SourceFile<N>, site: Site<N>): boolean {
  const name = file.memberOn(site)?.name ?? '';
  const isRunners =
    name === 'extend' || [RUNNER_FUNCTIONS, RUNNER_CURRIED, RUNNER_MODIFIERS].some((all) => all.has(name));
  return isRunners || file.callOn(site) !== undefined || declaratorOf(file, site) !== undefined;
}

function looksLikeTest<N>(file: SourceFile<N>, site: Site<N>, [title, ...rest]: readonly N[]): boolean {
  const titled = title !== undefined && ['literal', 'computed-primitive'].includes(file.syntax.kindOf(title));
  return titled && rest.length > 0 && file.isStatement(site);
}
