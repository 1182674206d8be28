import type { SourceFile } from '../source-file';
import { StatementGraph } from '../statement-graph';
import { statementOf, type RunnerMockUsage } from './usage';
import type { ModuleCall } from './calls';

/** A call of Vitest's that is in a suite, a hook or a condition, and is moved out of it. */
export function leavesItsPlace<N>(file: SourceFile<N>, { site, method }: ModuleCall<N>): boolean {
  return method !== 'hoisted' && statementOf(file, site)?.depth !== 1;
}

/** The constants that Jest's hoister moves along with a factory: those that are plain, and not named `mock…`. */
export function constantsForFactories<N>(file: SourceFile<N>, { hoisted }: RunnerMockUsage<N>): number[] {
  const { survey, syntax } = file;
  const graph = new StatementGraph(file);
  const isPlain = (name: string): boolean => {
    const declaration = survey.declarations.get(name)?.find((site) => syntax.isTopLevel(site));
    const variable = declaration && syntax.asVariable(declaration);
    if (!variable?.constant || !variable.init || /^mock/i.test(name)) return false;
    const usesOthers = graph.declaring(declaration?.statement ?? -1, ({ site }) => !site.inFunction).length > 0;
    return !usesOthers && !['other', 'await'].includes(syntax.kindOf(file.inner(variable.init)));
  };
  const statements = hoisted
    .filter(({ dialect }) => dialect === 'jest')
    .flatMap(({ site }) => graph.declaring(site.statement, ({ name }) => isPlain(name)));
  return [...new Set(statements)].sort((a, b) => a - b);
}
