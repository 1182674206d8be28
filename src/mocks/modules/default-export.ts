import { isObject, peek } from '../../values/kinds';

/**
 * The `default` of a CommonJS or built-in module is the object of its exports. A factory that spreads the real module
 * hands that on, and importers of it would pass the replacements by. So they get this view, which has those too.
 */
export function mirrorDefault(replacement: unknown, real: unknown): object | undefined {
  const whole = peek(real, 'default');
  if (!isObject(real) || !isObject(replacement) || !isObject(whole) || peek(replacement, 'default') !== whole) return;
  const names = Object.keys(real).filter((name) => !['default', '__esModule', 'module.exports'].includes(name));
  const changed = new Set<PropertyKey>(names.filter((name) => !Object.is(peek(replacement, name), peek(real, name))));
  const isMirror =
    names.every((name) => name in whole) && [...changed].every((name) => peek(whole, name) === real[name]);
  if (changed.size === 0 || !isMirror || Object.isFrozen(whole)) return undefined;
  return new Proxy(whole, { get: (target, key) => (changed.has(key) ? replacement[key] : target[key]) });
}
