import type { Binding, Imports } from './bindings';
import { WHOLE_MODULE, type ExportTable } from './contract';
import type { FoundExports, WrittenExport } from './exports';
import { addTo, type SourceFile } from './source-file';
import { isRelative, readNameOf } from './sources';

type Import = [specifier: string, imported: string];

/** Where the value of an export comes from. A `computed` one may be that of any import of its statement. */
type Origin = { kind: 'own' } | { kind: 'passed' | 'aliases'; from: Import } | { kind: 'computed'; statement: number };

/** A longer chain of variables is a circle. */
const LONGEST_CHAIN = 8;

/** Says where each export comes from, so that the runtime can tell apart exports that hold the same value. */
export class ExportTableWriter<N> {
  private readonly bindings = new Map<string, Binding<N>>();
  private importsByStatement: Map<number, Import[]> | undefined;

  constructor(
    private readonly file: SourceFile<N>,
    private readonly imports: Imports<N>,
    private readonly found: FoundExports<N>,
  ) {
    for (const binding of imports.bindings) if (!binding.inFunction) this.bindings.set(binding.local, binding);
  }

  write(): string {
    const table: ExportTable = this.found.isCommonJs ? { commonjs: true } : {};
    for (const written of this.found.written) this.add(table, written);
    const { statements, loads } = this.imports;
    const sources = [...statements.values(), ...loads, ...this.found.written].map(({ source }) => source);
    const packages = new Set(sources.filter((source): source is string => !!source && !isRelative(source)));
    if (packages.size > 0) table.packages = [...packages];
    return JSON.stringify(table);
  }

  private add(table: ExportTable, written: WrittenExport<N>): void {
    const { name } = written;
    const origin = this.originOf(written);
    if (name === undefined) {
      if (!('from' in origin)) return;
      if (origin.from[1] === WHOLE_MODULE) (table.all ??= []).push(origin.from[0]);
      else (table[origin.kind] ??= []).push(['default', ...origin.from]);
    } else if (origin.kind === 'own') (table.own ??= []).push(name);
    else if (origin.kind !== 'computed') (table[origin.kind] ??= []).push([name, ...origin.from]);
    else (table.computed ??= []).push([name, ...this.importsIn(origin.statement)]);
  }

  private originOf({ source, local, value, statement }: WrittenExport<N>): Origin {
    if (source !== undefined) return { kind: 'passed', from: [source, local ?? WHOLE_MODULE] };
    if (local !== undefined) return this.originOfName(local, statement, 0);
    return value === undefined ? { kind: 'own' } : this.originOfValue(value, statement, 0);
  }

  /** `steps` counts the variables that the value has gone through. After one it is an alias, and no re-export. */
  private originOfName(name: string, statement: number, steps: number): Origin {
    const { variables } = this.found;
    const variable = variables.byName.get(name);
    if (steps > LONGEST_CHAIN || (variable && variables.isReassigned(variable))) {
      return { kind: 'computed', statement: variable?.site.statement ?? statement };
    }
    const binding = this.bindings.get(name);
    if (binding?.source !== undefined) {
      return { kind: steps > 0 || variable?.exported ? 'aliases' : 'passed', from: [binding.source, binding.imported] };
    }
    if (variable?.init) return this.originOfValue(variable.init, variable.site.statement, steps + 1);
    return { kind: 'computed', statement: variable?.site.statement ?? statement };
  }

  private originOfValue(written: N, statement: number, steps: number): Origin {
    const { file } = this;
    const node = file.inner(written);
    const name = file.syntax.nameOf(node);
    if (name !== undefined) return this.originOfName(name, statement, steps);
    if (file.syntax.definedBy(node) || !['other', 'await'].includes(file.syntax.kindOf(node))) return { kind: 'own' };
    const member = file.syntax.asMember(node);
    const source = this.moduleOf(member ? file.inner(member.object) : node);
    if (source === undefined || (member && member.name === undefined)) return { kind: 'computed', statement };
    const kind = steps === 0 && this.found.isCommonJs ? 'passed' : 'aliases';
    return { kind, from: [source, member?.name === undefined ? WHOLE_MODULE : readNameOf(member.name)] };
  }

  /** The specifier of the module that the expression is the whole of. */
  private moduleOf(node: N): string | undefined {
    const name = this.file.syntax.nameOf(node);
    if (name === undefined) return this.imports.loads.find(({ module }) => module?.node === node)?.source;
    const binding = this.bindings.get(name);
    return binding?.imported === WHOLE_MODULE ? binding.source : undefined;
  }

  private importsIn(statement: number): Import[] {
    if (!this.importsByStatement) {
      const all = (this.importsByStatement = new Map<number, Import[]>());
      for (const { source, imported, uses } of this.bindings.values()) {
        const statements = new Set(uses.filter((use) => !use.inFunction).map((use) => use.statement));
        if (source !== undefined) for (const each of statements) addTo(all, each, [source, imported]);
      }
      for (const { source, site } of this.imports.loads) {
        if (source !== undefined && !site.inFunction) addTo(all, site.statement, [source, WHOLE_MODULE]);
      }
    }
    return this.importsByStatement.get(statement) ?? [];
  }
}
