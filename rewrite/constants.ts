import type { FoundExports } from './exports';
import type { HelperCode } from './helper-code';
import type { SourceFile } from './source-file';
import { setterOf, type TopLevelVariables } from './variables';

export interface Constants<N> {
  /** A getter and a setter for each export that may hold a primitive. */
  accessors: N[];
  /** Statements to add to the file. */
  statements: N[];
}

/**
 * A primitive has no identity by which a read could know it, so it is swapped at its source. This makes such exports
 * assignable, and builds the functions through which the runtime assigns them.
 */
export function exposeConstants<N>(
  file: SourceFile<N>,
  helper: HelperCode<N>,
  { variables, exported }: FoundExports<N>,
): Constants<N> {
  const constants: Constants<N> = { accessors: [], statements: [] };
  if (!file.survey.hasModuleSyntax) return constants;
  for (const variable of exported) {
    const mayBePrimitive =
      (variable.isPlain && mayHoldPrimitive(file, variable.init)) || variables.isReassigned(variable);
    if (!mayBePrimitive || !variables.makeAssignable(variable)) continue;
    constants.accessors.push(accessor(file, () => file.build.reference(variable.site)));
  }
  exposeDefault(file, helper, variables, constants);
  return constants;
}

/** Only a value that is a primitive for certain gets a variable: a new statement around more would change coverage. */
function exposeDefault<N>(
  file: SourceFile<N>,
  helper: HelperCode<N>,
  variables: TopLevelVariables<N>,
  constants: Constants<N>,
): void {
  const { build, syntax, survey } = file;
  if (!survey.defaultExport) return;
  const written = file.inner(survey.defaultExport.node);
  const name = syntax.nameOf(written);
  const value = name === undefined ? written : variables.byName.get(name)?.init;
  if (!value || !['literal', 'computed-primitive'].includes(syntax.kindOf(file.inner(value)))) return;
  if (file.host.requiresInPlace) {
    constants.accessors.push(accessor(file, () => build.member(build.identifier('exports'), 'default')));
    return;
  }
  const variable = file.freshName('default');
  file.edit.replaceDefaultExport(survey.defaultExport, (node) => helper.uncounted(build.variable(variable, node)));
  constants.statements.push(build.exportAsDefault(variable));
  constants.accessors.push(accessor(file, () => build.identifier(variable)));
}

function accessor<N>(file: SourceFile<N>, target: () => N): N {
  const { build } = file;
  return build.array([build.function([], [build.return(target())]), setterOf(file, target())]);
}

export function mayHoldPrimitive<N>(file: SourceFile<N>, init: N | undefined): boolean {
  return !init || !['function', 'object', 'instance'].includes(file.syntax.kindOf(file.inner(init)));
}
