import { serialize } from '../../values/serialize';
import { error } from '../core/error-parts';

export function noHolder(label: string, holder: unknown): Error {
  return error(`cannot spy on ${label} of ${serialize(holder)}. Pass the object that has the method, then its key.`);
}

export function noFunction(label: string, value: unknown): Error {
  return error(
    `cannot spy on ${label}: its value is no function, but ${serialize(value)}. Check the key and the object.`,
  );
}

export function noAccessor(label: string, name: 'get' | 'set'): Error {
  const lack = name === 'get' ? 'is missing, or has only a setter' : 'is missing, or cannot be assigned';
  return error(
    `cannot spy on ${label}: there is no such accessor. The property ${lack}. Check the key and the object.`,
  );
}

export function accessorOfExport(name: string): Error {
  return error(
    `cannot spy on the accessor of '${name}': it is an export of a module. Replace its value instead: ` +
      `Spy.mockModule('./path', { ${name}: value }).`,
  );
}

export function spiedAlready(label: string, value: unknown): Error {
  return error(
    `cannot spy on ${label}: its value, ${serialize(value)}, is spied already. Use that spy, or restore it first.`,
  );
}

export function cannotReplace(label: string): Error {
  return error(
    `cannot spy on ${label}: the property can be neither redefined nor assigned. If the object is frozen, or a proxy ` +
      'that ignores what is written to it, mock the export that holds it with Spy.mockModule. If the method is ' +
      'inherited, spy on the prototype.',
  );
}

export function cannotRestore(label: string): Error {
  return error(
    `cannot restore ${label}: its object was frozen or sealed while the spy was in place. Restore the spy before that.`,
  );
}
