import type { Stub } from '../../../rewrite/native-contract';
import { stubSource } from '../../../rewrite/stub-source';
import { exportNamesOf } from './export-names';
import type { Resolve } from './export-names';
import { outlineOfFile } from './outline';

/** The names that the stubs of one replacement export. It is plain data, since the hooks may run in another thread. */
export interface StubPlan {
  key: number;
  /** For every importer. */
  names: string[];
  /** Those of the real module. A file that passes them on with `export *` needs them. */
  realNames: string[];
  /** Any name may have a value, and the real module does not tell which. */
  open: boolean;
}

/** An import, as its file has written it. */
export interface Asker {
  file: string;
  specifier: string;
}

export function planStub(id: string, { key, names, answersAll }: Stub, resolve: Resolve): StubPlan {
  const real = exportNamesOf(id, resolve);
  return {
    key,
    names: [...new Set(['default', ...names, ...(answersAll ? real.names : [])])],
    realNames: real.names,
    open: answersAll && !real.complete,
  };
}

/**
 * The address of the stub for one importer. All get the same, unless they ask for a name that it lacks, which would
 * fail to link. `publish` gives a text an address.
 */
export function stubAddress(plan: StubPlan, asker: Asker | undefined, publish: (source: string) => string): string {
  const base = publish(stubSource(plan.key, plan.names));
  const present = new Set(plan.names);
  const lacking = asker ? namesAsked(asker, plan).filter((name) => !present.has(name)) : [];
  return lacking.length === 0 ? base : publish(stubSource(plan.key, lacking, base));
}

export function namesAsked({ file, specifier }: Asker, { realNames, open }: Omit<StubPlan, 'key' | 'names'>): string[] {
  const { requests, members } = outlineOfFile(file);
  const own = requests.filter((request) => request.specifier === specifier);
  const names = own.flatMap(({ kind, names }) => (kind === 'all' ? realNames : names));
  // No request matches a computed `import()`. A namespace with a `then` would be taken for a promise.
  const readsAny = open && (own.length === 0 || own.some(({ whole }) => whole));
  return [...new Set(readsAny ? [...names, ...[...members].filter((name) => name !== 'then')] : names)];
}
