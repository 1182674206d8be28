import type { Site } from './front-end';
import type { HelperCode } from './helper-code';
import type { SourceFile } from './source-file';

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
export function exposeConstants<N>(file: SourceFile<N>, helper: HelperCode<N>): Constants<N> {
  const constants: Constants<N> = { accessors: [], statements: [] };
  if (!file.survey.hasModuleSyntax) return constants;
  const variables = topLevelVariables(file);
  const isExported = ({ name, exported }: TopLevelVariable<N>): boolean =>
    exported ||
    usesWithRole(file, name, 'export').some((site) => site.statement !== file.survey.defaultExport?.statement);
  const wanted = variables.filter((variable) => mayHoldPrimitive(file, variable.init) && isExported(variable));

  // Assigning to a constant must go on throwing, also for the other names of the same statement.
  const statements = new Set(wanted.map(({ site }) => site.statement));
  const assigned = variables.filter(
    ({ name, site, constant }) =>
      constant && statements.has(site.statement) && usesWithRole(file, name, 'write').length > 0,
  );
  for (const { site } of assigned) statements.delete(site.statement);

  for (const { site } of wanted) {
    if (statements.has(site.statement)) constants.accessors.push(accessor(file, () => file.build.reference(site)));
  }
  const constantStatements = new Set(wanted.filter(({ constant }) => constant).map(({ site }) => site.statement));
  for (const statement of statements) if (constantStatements.has(statement)) file.edit.makeAssignable(statement);
  exposeDefault(file, helper, variables, constants);
  return constants;
}

interface TopLevelVariable<N> {
  name: string;
  site: Site<N>;
  constant: boolean;
  exported: boolean;
  init: N | undefined;
}

function topLevelVariables<N>({ survey, syntax }: SourceFile<N>): TopLevelVariable<N>[] {
  const variables: TopLevelVariable<N>[] = [];
  for (const [name, declarations] of survey.declarations) {
    const site = declarations.find((declaration) => !declaration.inFunction && syntax.asVariable(declaration));
    const variable = site && syntax.asVariable(site);
    if (site && variable) variables.push({ name, site, ...variable });
  }
  return variables;
}

/** Only a value that is a primitive for certain gets a variable: a new statement around more would change coverage. */
function exposeDefault<N>(
  file: SourceFile<N>,
  helper: HelperCode<N>,
  variables: TopLevelVariable<N>[],
  constants: Constants<N>,
): void {
  const { build, syntax, survey } = file;
  if (!survey.defaultExport) return;
  const written = file.inner(survey.defaultExport.node);
  const name = syntax.nameOf(written);
  const value = name === undefined ? written : variables.find((variable) => variable.name === name)?.init;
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
  const value = file.sharedName('value');
  return build.array([
    build.function([], [build.return(target())]),
    build.function([value], [build.statement(build.assign(target(), build.identifier(value)))]),
  ]);
}

function mayHoldPrimitive<N>(file: SourceFile<N>, init: N | undefined): boolean {
  return !init || !['function', 'object', 'instance'].includes(file.syntax.kindOf(file.inner(init)));
}

/** The role is the cheaper test, so it comes before the scope. */
function usesWithRole<N>(file: SourceFile<N>, name: string, role: 'write' | 'export'): Site<N>[] {
  const references = file.survey.references.get(name) ?? [];
  return references.filter(
    (site) => file.syntax.roleOf(file.outer(site)) === role && file.variableOf(site, name) === name,
  );
}
