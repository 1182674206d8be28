import { callOn, globals, path } from '../../runners/probing';
import { isDomNode, isObject, peek, tagOf } from '../../values/kinds';
import { ownDescriptor } from '../exports/namespaces';

// What the runner, and everything else in the realm, relies on. An automock changes none of it.

/** Those that a runner is likely to call during a test. To ask for all would load them, which takes long. */
const RELIED_ON = 'fs fs/promises path os events stream util url child_process module vm timers'.split(' ');

const known = new Set<unknown>();

function builtInModule(specifier: string | undefined): unknown {
  return callOn(globals.process, 'getBuiltinModule', specifier);
}

/** Only Node tells. It lists `fs/promises` under its internal name where that was reached as a member of `fs`. */
function hasLoaded(name: string): boolean {
  const loaded = path(globals, 'process', 'moduleLoadList');
  if (!Array.isArray(loaded) || loaded.length === 0) return true;
  return loaded.includes(`NativeModule ${name}`) || loaded.includes(`NativeModule internal/${name}`);
}

export function isBuiltInModule(specifier: string | undefined): boolean {
  return (
    /^(?:node|bun):/.test(specifier ?? '') || RELIED_ON.includes(specifier ?? '') || isObject(builtInModule(specifier))
  );
}

/** Built-in modules, with their classes and objects. One that has not loaded yet is in nobody's hands. */
export function builtInExports(): ReadonlySet<unknown> {
  for (const name of RELIED_ON) {
    if (known.has(name) || !hasLoaded(name)) continue;
    const module = builtInModule(name);
    known.add(name).add(module);
    if (isObject(module)) for (const key of Object.keys(module)) known.add(ownDescriptor(module, key)?.value);
  }
  return known;
}

/** A class of the language or of the platform. Those that are written in JavaScript are told by being global. */
export function isBuiltInClass(value: unknown): boolean {
  if (typeof value !== 'function' || !ownDescriptor(value, 'prototype')) return false;
  const name: unknown = ownDescriptor(value, 'name')?.value;
  if (typeof name !== 'string' || name === '') return false;
  const global = ownDescriptor(globals, name);
  // A global that the program has assigned is enumerable.
  if (global && (!global.enumerable || global.get) && peek(globals, name) === value) return true;
  // A proxy has the text of a native function too, but without its name.
  return /^\s*function [\w$]+\(\)\s*\{\s*\[native code\]/.test(Function.prototype.toString.call(value).slice(0, 100));
}

export function isBuiltInPrototype(prototype: object): boolean {
  const constructor: unknown = ownDescriptor(prototype, 'constructor')?.value;
  if (typeof constructor === 'function') {
    return peek(constructor, 'prototype') === prototype && isBuiltInClass(constructor);
  }
  // The prototypes of generators, iterators and async functions have a tag, and no class.
  const tag = ownDescriptor(prototype, Symbol.toStringTag);
  return /Generator|Iterator/.test(String(tag?.value)) && !tag?.writable;
}

/** `console`, `Math`, `process` and their kin, and the streams on which the runner reports. */
export function isPlatformSingleton(value: object): boolean {
  const tag = tagOf(value);
  if (tag !== 'Object' && peek(globals, tag) === value) return true;
  if (value === globals.console || value === globals.process) return true;
  return 'fd' in value || '_writableState' in value
    ? ['stdout', 'stderr'].some((name) => path(globals, 'process', name) === value)
    : false;
}

/** Whether it is data, of which the methods are the platform's: a `Map`, a `Date`, a promise, a `URL`, a DOM node. */
export function isPlatformData(value: object, isBuiltIn: (prototype: object) => boolean): boolean {
  if (value === globals || peek(value, 'window') === value || ArrayBuffer.isView(value) || isDomNode(value))
    return true;
  const prototype = Reflect.getPrototypeOf(value);
  const isPlain = !prototype || Reflect.getPrototypeOf(prototype) === null || Array.isArray(value);
  return !isPlain && !ownDescriptor(value, 'constructor') && isBuiltIn(prototype);
}
