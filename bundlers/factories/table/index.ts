// This folder is built into one file, which becomes a module of the user's bundle. So it names no Node API, and does
// without the runtime, which may load later or never.

import type { FactoryRecord, Link } from '../../../rewrite/bundle-contract';
import { Handle } from './handle';
import type { Pending } from './instance';
import { Table } from './table';

const shared = new Table((instance, table) => new Handle(instance, table));

/**
 * Evaluates a module among the shared ones, for an entry point or an importer that is not compiled.
 * `update` is given the exports, and again whenever they may have changed.
 */
export function run(record: FactoryRecord, mayWait: boolean, update?: (exports: unknown) => void): Pending {
  const link: Link = [record.id, record.commonjs ? 'require' : 'bindings', record];
  const tell = (): void => update?.(shared.valueOf(link, undefined));
  shared.instanceOf(record).onChange = tell;
  // In a cycle, the importer may call a hoisted function before the module has run.
  if (shared.originOf(link) !== 'replaced') tell();
  return shared.prepare(link, undefined, mayWait)?.then(tell) ?? void tell();
}
