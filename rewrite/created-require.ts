import { addLoad, declaratorOf, type Imports } from './bindings';
import type { Site } from './front-end';
import type { SourceFile } from './source-file';

const MODULE = /^(?:node:)?module$/;
const NAMED_REQUIRE = /^_*require$/;

/** How deep the call may lie in an expression such as `typeof require === 'function' ? require : createRequire(url)`. */
const DEEPEST_CHOICE = 3;

/** Adds the loads through a `require` of the file's own making. Unlike the others, these cannot be moved. */
export function withCreatedRequires<N>(file: SourceFile<N>, imports: Imports<N>): Imports<N> {
  const requires = [
    ...createRequireCalls(file, imports).flatMap((call) => usesOfResult(file, call)),
    ...imports.bindings.flatMap(({ imported, uses }) => (NAMED_REQUIRE.test(imported) ? uses : [])),
  ];
  if (requires.length === 0) return imports;
  const known = new Set(imports.loads.map(({ site }) => site));
  const all = { ...imports, bindings: [...imports.bindings], loads: [...imports.loads] };
  for (const site of requires) {
    const call = file.callOn(site);
    if (call?.args.length !== 1 || known.has(call.site)) continue;
    known.add(call.site);
    addLoad(file, all, call.site, 'require');
  }
  return all;
}

function createRequireCalls<N>(file: SourceFile<N>, { bindings, loads }: Imports<N>): Site<N>[] {
  const callees: Site<N>[] = [];
  const addMember = (module: Site<N>): void => {
    const member = file.memberOn(module);
    if (member?.name === 'createRequire') callees.push(member.site);
  };
  for (const { source, imported, uses } of bindings) {
    if (imported === 'createRequire') callees.push(...uses);
    else if (MODULE.test(source ?? '')) uses.forEach(addMember);
  }
  for (const { source, module } of loads) if (module && MODULE.test(source ?? '')) addMember(module);
  return callees.flatMap((callee) => file.callOn(callee)?.site ?? []);
}

function usesOfResult<N>(file: SourceFile<N>, call: Site<N>): Site<N>[] {
  const { syntax } = file;
  let site = file.outer(call);
  for (let step = 0; step < DEEPEST_CHOICE && site.parent; step++) {
    const declarator = declaratorOf(file, site);
    const [variable] = declarator?.names.filter(({ key }) => key === undefined) ?? [];
    if (declarator) return variable ? file.usesOfDeclared(variable.local, declarator.site) : [];
    const { node } = site.parent;
    const assignment = syntax.asAssignment(node);
    const name = assignment && syntax.nameOf(assignment.target);
    const target = file.survey.references.get(name ?? '')?.find((each) => each.node === assignment?.target);
    if (name !== undefined && target) return file.usesOf(name, file.variableOf(target, name));
    if (syntax.asCall(node) || syntax.asMember(node) || syntax.kindOf(node) !== 'other') break;
    site = file.outer(site.parent);
  }
  return [call];
}
