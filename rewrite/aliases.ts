import type { Binding, Imports } from './bindings';
import { WHOLE_MODULE } from './contract';
import type { FoundExports } from './exports';
import type { SourceFile } from './source-file';
import { readNameOf } from './sources';

/**
 * Treats `export const alias = imported` as one more import. The variable then takes the real value, whichever mock is
 * in force while the file loads, and is swapped where it is read.
 */
export function withExportedAliases<N>(file: SourceFile<N>, imports: Imports<N>, found: FoundExports<N>): Imports<N> {
  const { syntax } = file;
  const bindings = [...imports.bindings];
  for (const variable of found.exported) {
    const init = variable.init && file.inner(variable.init);
    const member = init && syntax.asMember(init);
    const root = member ? file.inner(member.object) : init;
    const local = root && syntax.nameOf(root);
    if (local === undefined || (member && member.name === undefined)) continue;
    const index = bindings.findIndex((each) => each.local === local && each.uses.some(({ node }) => node === root));
    const origin = bindings[index];
    if (!origin || (origin.imported === WHOLE_MODULE) !== Boolean(member)) continue;
    if (found.variables.isReassigned(variable)) continue;
    const alias: Binding<N> = {
      local: variable.name,
      imported: member?.name === undefined ? origin.imported : readNameOf(member.name),
      source: origin.source,
      route: 'require',
      statement: variable.site.statement,
      uses: file.usesOf(variable.name, variable.name),
    };
    bindings[index] = { ...origin, uses: origin.uses.filter(({ node }) => node !== root) };
    bindings.push(alias);
  }
  return { ...imports, bindings };
}
