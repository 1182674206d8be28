import { hasOwn, isObject } from '../../values/kinds';
import { ownEntry } from '../../values/own-work';

type Read = (value: unknown, name: string, holder: object) => unknown;
type Method = (...args: unknown[]) => unknown;

const views = new WeakMap<object, object>();
const holders = new WeakMap<object, object>();
const realGetters = new WeakMap<object, () => unknown>();
const unwrapping = new WeakMap<Method, Method>();

export function behindView<Value>(value: Value): Value {
  return (isObject(value) ? (holders.get(value) ?? value) : value) as Value;
}

/**
 * The same object, except that its members are read as imports are. It asks at each access, so one that has been kept
 * stays right when the mocks change. The proxy's target is a blank: a sealed one would forbid other answers.
 */
export function viewOf(holder: object, read: Read): object {
  const known = views.get(holder);
  if (known) return known;
  const get = (key: string | symbol, value: unknown): unknown => {
    const current = typeof key === 'string' ? read(value, key, holder) : value;
    return current === value && isInheritedMethod(holder, key, value) ? callingOnHolder(value) : current;
  };
  const view: object = new Proxy(typeof holder === 'function' ? function () {}.bind(undefined) : {}, {
    get: ownEntry((_: object, key: string | symbol) => get(key, Reflect.get(holder, key))),
    set: (_, key, value) => Reflect.set(holder, key, value),
    has: (_, key) => Reflect.has(holder, key),
    ownKeys: () => Reflect.ownKeys(holder),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
      return descriptor && { ...readThrough(descriptor, holder, (value) => get(key, value)), configurable: true };
    },
    defineProperty(_, key, descriptor) {
      // A runner's `spyOn` restores a member by putting back the descriptor that it was given.
      const getter = descriptor.get && realGetters.get(descriptor.get);
      return Reflect.defineProperty(holder, key, getter ? { ...descriptor, get: getter } : descriptor);
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(holder, key),
    getPrototypeOf: () => Reflect.getPrototypeOf(holder),
    apply: (_, receiver, args) => Reflect.apply(holder as Method, receiver, args),
    construct: (_, args, newTarget) => Reflect.construct(holder as Method, args, behindView(newTarget) as Method),
  });
  views.set(holder, view);
  holders.set(view, holder);
  return view;
}

/** The getter calls the one that it was made from, which `holder` may lose to a wrapper around this very getter. */
function readThrough(descriptor: PropertyDescriptor, holder: object, read: (value: unknown) => unknown): object {
  const real = descriptor.get;
  if (!real) return 'value' in descriptor ? { ...descriptor, value: read(descriptor.value) } : descriptor;
  const get = (): unknown => read(real.call(holder));
  realGetters.set(get, real);
  return { ...descriptor, get };
}

/** A CommonJS module may export an instance, whose methods need its private fields and internal slots. */
function isInheritedMethod(holder: object, key: PropertyKey, value: unknown): value is Method {
  return typeof value === 'function' && key !== 'constructor' && !hasOwn(holder, key);
}

function callingOnHolder(method: Method): Method {
  const known = unwrapping.get(method);
  const proxy = known ?? new Proxy(method, { apply: (_, self, args) => Reflect.apply(method, behindView(self), args) });
  unwrapping.set(method, proxy);
  return proxy;
}
