import type { Site } from './front-end';
import type { SourceFile } from './source-file';
import { readNameOf } from './sources';
import { TopLevelVariables, type TopLevelVariable } from './variables';

/** One export, as it is written. It has a `source`, a `local` name, a `value`, or is an anonymous declaration. */
export interface WrittenExport<N> {
  /** Absent where all exports of another module are passed on. */
  name: string | undefined;
  statement: number;
  source?: string;
  local?: string;
  value?: N;
}

export interface FoundExports<N> {
  written: WrittenExport<N>[];
  isCommonJs: boolean;
  variables: TopLevelVariables<N>;
  /** The variables that are exports themselves, and not only copied into one. */
  exported: Set<TopLevelVariable<N>>;
}

export function findExports<N>(file: SourceFile<N>): FoundExports<N> {
  const variables = new TopLevelVariables(file);
  const isCommonJs = !file.survey.hasExports;
  const written = isCommonJs ? commonJsExports(file) : esExports(file, variables);
  const exported = new Set<TopLevelVariable<N>>();
  for (const { source, local } of written) {
    const variable = source === undefined && local !== undefined && variables.byName.get(local);
    if (variable) exported.add(variable);
  }
  return { written, isCommonJs, variables, exported };
}

function esExports<N>({ survey, syntax }: SourceFile<N>, variables: TopLevelVariables<N>): WrittenExport<N>[] {
  const written: WrittenExport<N>[] = [];
  survey.statements.forEach((node, statement) => {
    const { source, names } = syntax.asExport(node) ?? {};
    if (source !== undefined && !names) written.push({ name: undefined, statement, source });
    for (const { exported, local } of names ?? []) {
      written.push({ name: readNameOf(exported), statement, source, local });
    }
  });
  for (const { name, exported, site } of variables.byName.values()) {
    if (exported) written.push({ name, statement: site.statement, local: name });
  }
  const { defaultExport } = survey;
  if (defaultExport) written.push({ name: 'default', statement: defaultExport.statement, value: defaultExport.node });
  return written;
}

/** The assignments to `module.exports` and `exports` that are plain to see. A module may have more exports. */
function commonJsExports<N>(file: SourceFile<N>): WrittenExport<N>[] {
  const { syntax } = file;
  const written: WrittenExport<N>[] = [];
  const assignedTo = (target: Site<N>): N | undefined => {
    const { node, parent } = file.outer(target);
    const assignment = parent && syntax.asAssignment(parent.node);
    return assignment?.target === node ? assignment.value : undefined;
  };
  const wholes = file.usesOf('module', undefined).flatMap((site) => {
    const member = file.memberOn(site);
    return member?.name === 'exports' ? [member.site] : [];
  });
  for (const site of [...wholes, ...file.usesOf('exports', undefined)]) {
    if (site.inFunction) continue;
    const { statement } = site;
    const member = file.memberOn(site);
    const value = assignedTo(member?.site ?? site);
    if (value === undefined || (member && member.name === undefined)) continue;
    const members = member ? undefined : syntax.membersOf(file.inner(value));
    for (const each of members ?? [{ key: member?.name, value }]) {
      written.push({ name: each.key && readNameOf(each.key), statement, value: each.value });
    }
  }
  return written;
}
