import type { ForeignRecord, LinkKind, ModuleRecord } from '../../../rewrite/bundle-contract';
import { cannotWait, notFound } from './errors';
import { isObject, namespaceOfCommonJs } from './namespaces';

interface Loaded {
  forImport?: unknown;
  forRequire?: unknown;
}

const loaded = new WeakMap<ForeignRecord, Loaded>();
/** By id, so that an importer which cannot wait gets the same build of a package as the one that could. */
const imported = new Map<string, Loaded>();

export function isMissing(record: ModuleRecord): boolean {
  return !record.factory && !record.load && !record.import && !record.require;
}

export function loadForeign(
  record: ForeignRecord,
  specifier: string,
  importer: string,
  mayWait: boolean,
): Promise<void> | undefined {
  if (loadedOf(record)) return undefined;
  if (record.import && mayWait) return record.import().then((forImport) => void imported.set(record.id, { forImport }));
  if (record.load) {
    const value = record.load();
    loaded.set(record, { forImport: value, forRequire: value });
  } else if (record.require) loaded.set(record, { forRequire: record.require() });
  else throw record.import ? cannotWait(specifier) : notFound(specifier, importer);
  return undefined;
}

export function foreignValue(record: ForeignRecord, kind: LinkKind): unknown {
  const values = loadedOf(record) ?? {};
  const { forRequire: exports } = values;
  if (kind === 'require') return exports;
  const isNative = record.import && isObject(exports) && exports[Symbol.toStringTag] === 'Module';
  return (values.forImport ??= isNative ? exports : namespaceOfCommonJs(exports, record.nodeInterop));
}

function loadedOf(record: ForeignRecord): Loaded | undefined {
  return loaded.get(record) ?? (record.import && imported.get(record.id));
}
