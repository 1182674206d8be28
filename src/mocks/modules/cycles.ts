import type { Scope } from '../../scopes/scope';
import { isObject, peek } from '../../values/kinds';
import { addReadFilter, removeReadFilter, type ReadFilter } from '../exports/swap-table';

/**
 * Some hosts link the real module to those of its own imports that import it in turn. There each read of one of its
 * functions or objects is given what the factory has returned for it.
 */
export function redirectCycles(names: readonly string[], real: unknown, replacement: unknown, scope: Scope): void {
  const originals = new Map(names.map((name) => [name, peek(real, name)]));
  const filter: ReadFilter = {
    current: (value, name) => (isObject(value) && originals.get(name) === value ? peek(replacement, name) : value),
    standsIn: () => false,
  };
  const start = (): void => addReadFilter(filter);
  scope.startAndKeep(start, () => removeReadFilter(filter));
}
