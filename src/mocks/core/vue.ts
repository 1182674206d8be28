import { isObject, peek } from '../../values/kinds';

/** What Vue reads from a function component too. Without them it would take events and attributes for props. */
const DECLARATIONS = ['props', 'emits', 'inheritAttrs'];

/** The keys of a Vue component's options that a function in its place needs. None for any other value. */
export function vueDeclarations(original: unknown): string[] {
  const has = (key: string): boolean => typeof peek(original, key) === 'function';
  const isComponent =
    isObject(original) && typeof original !== 'function' && ['setup', 'render', 'ssrRender'].some(has);
  return isComponent ? DECLARATIONS.filter((key) => key in original) : [];
}
