import { WHOLE_MODULE } from '../../../rewrite/contract';
import { isObject, peek } from '../../values/kinds';
import { compiledModuleAt, folderOf, type Address } from './routes/export-tables';
import { isPath } from './routes/module-ids';

// Vitest evaluates a local CommonJS file itself for an `import`, and leaves a `require()` of it to Node. So the code
// under test may have another copy than the mock has, and only the path shows that they are one module.

/** One for each of the two loaders. */
const COPIES_KEPT = 2;

const byModule = new Map<string, Map<string, object[]>>();

export function noteCopy(value: object, { module, name }: Address): void {
  if (!isPath(module) || compiledModuleAt(module)?.contents.isCommonJs === false) return;
  const byName = byModule.get(keyOf(module)) ?? new Map<string, object[]>();
  byModule.set(keyOf(module), byName.set(name, [...(byName.get(name) ?? []), value].slice(-COPIES_KEPT)));
}

/** What importers have read for an export of a local CommonJS file. */
export function copiesOf({ module, name }: Address): object[] {
  const byName = byModule.get(keyOf(module));
  const wholes = byName?.get(WHOLE_MODULE) ?? [];
  const exportOf = (whole: object): unknown => (name === 'default' ? (peek(whole, name) ?? whole) : peek(whole, name));
  return [...(byName?.get(name) ?? []), ...wholes.map(exportOf)].filter(isObject);
}

function keyOf(module: string): string {
  return folderOf(module).replace(/\.cjs$/, '');
}
