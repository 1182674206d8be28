import type { Callable } from '../../spy/replacement';
import { define, isObject, peek, type Bag } from '../../values/kinds';
import { isComponentObject } from './react';

// A Vue component is an object of options. A spy takes its place as a functional component.

/** What Vue reads from a function too. Without them it would take events and attributes for props. */
const DECLARATIONS = ['props', 'emits', 'inheritAttrs'];
/** Vue's `STATEFUL_COMPONENT | SLOTS_CHILDREN`. */
const COMPONENT_WITH_SLOTS = 4 | 32;
const UNSET = (
  'key ref scopeId slotScopeIds component suspense ssContent ssFallback dirs transition el anchor target targetStart ' +
  'targetAnchor dynamicProps dynamicChildren appContext ctx'
).split(' ');

interface RenderContext {
  attrs: Bag;
  slots: Bag;
  emit(event: string, ...args: unknown[]): void;
}

/** Enough for an export that a test replaces with a function. */
export function mayBeVueComponent(value: unknown): boolean {
  if (!isObject(value) || typeof value === 'function' || isComponentObject(value)) return false;
  return ['setup', 'render', 'ssrRender'].some((key) => typeof peek(value, key) === 'function');
}

/** One from a `.vue` file. A production build may leave no mark on it. */
export function isVueComponent(value: unknown, isDefaultOfVueFile: boolean): boolean {
  const isMarked = (): boolean => ['__file', '__name', '__scopeId'].some((key) => typeof peek(value, key) === 'string');
  return mayBeVueComponent(value) && (isDefaultOfVueFile || isMarked());
}

export function vueDeclarations(original: unknown): string[] {
  return DECLARATIONS.filter((key) => peek(original, key) !== undefined);
}

export function mirrorVueComponent(face: Callable, original: unknown): void {
  // Vue passes the context only to a function that names it.
  define(face, 'length', 2);
  const inFile = /([^\\/]+)\.vue$/.exec(String(peek(original, '__file')))?.[1];
  define(face, 'displayName', peek(original, 'name') ?? peek(original, '__name') ?? inFile);
}

/** The arguments to record. Vue writes the props of each update into the same object. */
export function argsOfVueRender([props, ...rest]: readonly unknown[]): unknown[] {
  return [{ ...(props as Bag) }, ...rest];
}

/** The virtual node for the real component. The runtime cannot import Vue's `h`. */
export function renderVueComponent(component: Bag, given: Bag, { attrs, slots, emit }: RenderContext): object {
  const props = { ...given };
  // Otherwise Vue adds the attributes to this node. Without declared props, they are among those too.
  if (component.inheritAttrs === false) Object.assign(props, attrs);
  else if (!component.props) for (const key of ['class', 'style']) delete props[key];
  const { emits = [] } = component;
  for (const event of Array.isArray(emits) ? (emits as string[]) : Object.keys(emits as Bag)) {
    const name = event.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
    props[`on${name}`] = (...args: unknown[]) => emit(event, ...args);
  }
  return {
    ...Object.fromEntries(UNSET.map((key) => [key, null])),
    ...{ __v_isVNode: true, __v_skip: true, staticCount: 0, shapeFlag: COMPONENT_WITH_SLOTS, patchFlag: 0 },
    ...{ type: component, props, children: { ...slots } },
  };
}
