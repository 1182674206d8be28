import type { FactoryRecord, Link, ModuleRecord } from '../../../rewrite/bundle-contract';

const links = new WeakMap<FactoryRecord, Link[]>();

export function linksOf(record: FactoryRecord): Link[] {
  let known = links.get(record);
  if (!known) links.set(record, (known = record.links()));
  return known;
}

export function isStatement([, kind]: Link): boolean {
  return kind === 'bindings' || kind === 'namespace';
}

export function reach(from: FactoryRecord, id: string): ModuleRecord | undefined {
  const found = new Set<ModuleRecord>([from]);
  for (const record of found) {
    if (record.id === id) return record;
    if (record.factory) for (const [, , target] of linksOf(record)) found.add(target);
  }
  return undefined;
}
