import { callsBehaviour, returnsBehaviour, type Behaviour } from '../../spy/behaviour';
import type { Callable } from '../../spy/replacement';
import { settings } from '../../spy/settings';
import { peek, type Bag } from '../../values/kinds';

const FORWARD_REF = Symbol.for('react.forward_ref');
const MEMO = Symbol.for('react.memo');
const LAZY = Symbol.for('react.lazy');

/** They tell React how to render the original, and mean something else, or nothing, on a function. */
const REACT_STATICS = new Set<PropertyKey>(
  (
    '$$typeof type render compare _payload _init _debugInfo _ioInfo _store displayName propTypes defaultProps ' +
    'contextType contextTypes childContextTypes getDerivedStateFromProps getDerivedStateFromError'
  ).split(' '),
);

/** The runtime cannot import React. A compiled test file hands it over; failing that, React's calls tell its version. */
let react: unknown;
let passesLegacyContext = false;

/** The ref of the component that is being rendered, before React 19 made it a prop. */
let forwardedRef: unknown;

export function useReact(module: unknown): void {
  react = peek(module, 'createElement') ? module : (peek(module, 'default') ?? react);
}

/** The arguments to record for a render. */
export function propsOfRender(args: readonly unknown[]): unknown[] {
  sawRender(args);
  return args.slice(0, 1);
}

function sawRender(args: readonly unknown[]): void {
  if (args.length === 2) passesLegacyContext = args[1] !== undefined;
}

export function isReactStatic(key: PropertyKey): boolean {
  return REACT_STATICS.has(key);
}

export function isClassComponent(value: unknown): boolean {
  return typeof value === 'function' && Boolean(peek(peek(value, 'prototype'), 'isReactComponent'));
}

/** The result of `memo`, `forwardRef` or `lazy`. */
export function isComponentObject(value: unknown): boolean {
  return ([FORWARD_REF, MEMO, LAZY] as unknown[]).includes(peek(value, '$$typeof'));
}

export function componentBehaviour(name: PropertyKey): Behaviour {
  if (!settings.useGenericReactMocks) return returnsBehaviour([null]);
  const render = (props: unknown): unknown =>
    createElement('samp', { 'data-component': String(name), children: peek(props, 'children') }, null);
  return callsBehaviour([render]);
}

export function renderComponent(component: unknown, args: unknown[]): unknown {
  if (isClassComponent(component) || isComponentObject(component)) {
    sawRender(args);
    return createElement(component, args[0] as Bag, forwardedRef ?? null);
  }
  const props = isBefore19() ? withDefaults(component, args[0] as Bag) : args[0];
  return Reflect.apply(component as Callable, undefined, [props, ...args.slice(1)]);
}

/** Before React 19 a function cannot take a ref: React would warn, and drop it. */
export function withRefForwarding(standIn: Callable, original: unknown): object {
  if (!react || !isBefore19() || !takesRef(original)) return standIn;
  const render = (props: unknown, ref: unknown): unknown => {
    forwardedRef = ref;
    try {
      // As React calls a function component: with the legacy context, which is empty.
      return Reflect.apply(standIn, undefined, [props, {}]);
    } finally {
      forwardedRef = undefined;
    }
  };
  const statics = Object.entries(Object.getOwnPropertyDescriptors(standIn)).filter(([, { enumerable }]) => enumerable);
  const wrapper = { $$typeof: FORWARD_REF, render, displayName: peek(standIn, 'displayName') };
  return Object.defineProperties(wrapper, Object.fromEntries(statics));
}

function takesRef(component: unknown): boolean {
  if (peek(component, '$$typeof') === MEMO) return takesRef(peek(component, 'type'));
  return isClassComponent(component) || isComponentObject(component);
}

function isBefore19(): boolean {
  return react ? Number.parseInt(String(peek(react, 'version'))) < 19 : passesLegacyContext;
}

function createElement(type: unknown, props: Bag, ref: unknown): unknown {
  const create = peek(react, 'createElement') as ((type: unknown, props: Bag) => unknown) | undefined;
  if (create) return create(type, ref ? { ...props, ref } : props);
  const common = { type, key: null, _owner: null, _store: { validated: 1 } };
  if (isBefore19()) return { $$typeof: Symbol.for('react.element'), ...common, ref, props: withDefaults(type, props) };
  return { $$typeof: Symbol.for('react.transitional.element'), ...common, ref: props.ref ?? null, props };
}

function withDefaults(component: unknown, props: Bag): Bag {
  const defaults = Object.entries((peek(component, 'defaultProps') ?? {}) as Bag);
  const missing = defaults.filter(([key]) => peek(props, key) === undefined);
  return missing.length > 0 ? { ...props, ...Object.fromEntries(missing) } : props;
}
