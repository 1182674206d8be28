import { mayHoldPrimitive } from './constants';
import type { FoundExports } from './exports';
import type { Site } from './front-end';
import type { SourceFile } from './source-file';
import { setterOf, type TopLevelVariable } from './variables';

export interface Internals<N> {
  /** The value and a setter of each exported function that the file itself uses. */
  accessors: N[];
  /** Calls that a class or a function expression makes by its inner name, which cannot be assigned. */
  selfCalls: Site<N>[];
}

const MAKES_ELEMENT = /(?:jsxs?|jsxDEV|createElement)\d*$/;

/** For the option `internalCalls`. The runtime assigns the variable, so the file's own calls stay as they are written. */
export function exposeInternals<N>(file: SourceFile<N>, found: FoundExports<N>): Internals<N> {
  const { build, survey, syntax } = file;
  const internals: Internals<N> = { accessors: [], selfCalls: [] };
  for (const variable of variablesBehind(file, found)) {
    const uses = survey.references.get(variable.name)?.filter(({ inFunction }) => inFunction) ?? [];
    const init = variable.init && file.inner(variable.init);
    const definition = init && syntax.definedBy(init);
    if (definition?.innerName !== undefined) {
      const inner = definition.innerName === variable.name ? uses : (survey.references.get(definition.innerName) ?? []);
      const isInside = (site: Site<N>): boolean => site.inFunction && site.statement === variable.site.statement;
      internals.selfCalls.push(...inner.filter((site) => isInside(site) && isCalled(file, site)));
    }
    if (uses.length === 0 || (!definition && !mayBeFunction(file, found, variable))) continue;
    if (found.variables.isReassigned(variable) || !found.variables.makeAssignable(variable)) continue;
    const target = (): N => build.reference(variable.site);
    internals.accessors.push(build.array([target(), setterOf(file, target())]));
  }
  return internals;
}

function variablesBehind<N>(file: SourceFile<N>, found: FoundExports<N>): Set<TopLevelVariable<N>> {
  const variables = new Set(found.exported);
  for (const { value } of found.written) {
    const variable = value && found.variables.byName.get(file.syntax.nameOf(file.inner(value)) ?? '');
    if (variable) variables.add(variable);
  }
  return variables;
}

/** A variable that is an export itself is left out: the runtime can assign it as it does a constant. */
function mayBeFunction<N>(file: SourceFile<N>, found: FoundExports<N>, variable: TopLevelVariable<N>): boolean {
  const { init } = variable;
  if (found.exported.has(variable) || !mayHoldPrimitive(file, init)) return false;
  return !init || !['literal', 'computed-primitive'].includes(file.syntax.kindOf(file.inner(init)));
}

function isCalled<N>(file: SourceFile<N>, site: Site<N>): boolean {
  const { syntax } = file;
  const outer = file.outer(site);
  const role = syntax.roleOf(outer);
  if (role !== 'value') return role === 'callee' || (role === 'jsx-tag' && !file.memberOn(site));
  const call = file.callWith(site);
  if (call) return call.index === 0 && MAKES_ELEMENT.test(file.dottedName(call.callee) ?? '');
  return outer.parent !== undefined && syntax.constructedBy(outer.parent.node) === outer.node;
}
