import type { Imports } from './bindings';
import { WHOLE_MODULE } from './contract';
import { isCompiledByHost, isSwappable } from './reads';
import type { SourceFile } from './source-file';
import { needsNoDeferring } from './sources';

/**
 * A function that lists the imports which a module reads at its top level, as names and values in turn. A module may
 * load before the runtime does, and this is the only trace that a mock of them comes too late.
 */
export function loadTimeReads<N>(file: SourceFile<N>, { bindings }: Imports<N>): N | undefined {
  const { build, syntax } = file;
  const reads = new Map<string, N[]>();
  for (const binding of bindings) {
    const { local, imported, source, uses } = binding;
    for (const site of uses) {
      if (site.inFunction || !['value', 'callee'].includes(syntax.roleOf(file.outer(site)))) continue;
      const name = imported === WHOLE_MODULE ? file.memberOn(site)?.name : imported;
      if (name === undefined || file.variableOf(site, local) !== local) continue;
      if (!isSwappable(binding, file) || isCompiledByHost(binding, file) || needsNoDeferring(source ?? '')) continue;
      const value = build.reference(site);
      reads.set(`${local} ${name}`, [build.literal(name), name === imported ? value : build.member(value, name)]);
    }
  }
  return reads.size > 0 ? build.function([], [build.return(build.array([...reads.values()].flat()))]) : undefined;
}
