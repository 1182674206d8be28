import { isSpy } from '../../spy/state';
import { hasOwn, isObject, peek } from '../../values/kinds';
import { isComponentObject } from '../core/react';
import { FUNCTION_KEYS, isStandIn } from '../core/stand-in';
import { behindView } from '../core/views';
import { ownDescriptor } from '../exports/namespaces';
import { unmocked } from '../members/member';
import { isBuiltInPrototype } from './platform';

/** A member whose value is a function or an object. */
export interface Entry {
  readonly key: string;
  readonly value: object;
  /** Its holder would refuse another value. */
  readonly isLocked: boolean;
  /** Each read gives the same value, which is not so behind a proxy that wraps what it hands out. */
  readonly isStable: boolean;
}

/** What Node and frameworks hang on a class for themselves. */
const INTERNAL_STATIC = /^(?:super_|ɵ.*|__emotion_.*|__NG_.*)$/;

/** Members under a symbol are left out, as they are the language's protocols or somebody's internals. */
export function ownEntries(holder: object, runsGetters: boolean): Entry[] {
  const entries: Entry[] = [];
  for (const key of Object.getOwnPropertyNames(holder)) {
    if (
      key === 'constructor' ||
      (typeof holder === 'function' && (FUNCTION_KEYS.has(key) || INTERNAL_STATIC.test(key)))
    )
      continue;
    const descriptor = ownDescriptor(holder, key);
    if (!descriptor || !('value' in descriptor || (runsGetters && descriptor.enumerable))) continue;
    // A proxy may describe a member without its value.
    const read = peek(holder, key);
    if (!isObject(read)) continue;
    entries.push({
      key,
      value: behindView(unmocked(holder, key, read) as object),
      isLocked: !descriptor.writable && !descriptor.configurable,
      isStable: read === descriptor.value || read === peek(holder, key),
    });
  }
  return entries;
}

/** Most functions hold nothing. To see that early saves most of the work. */
export function isBareFunction(value: object): boolean {
  if (typeof value !== 'function') return false;
  try {
    const parent = Reflect.getPrototypeOf(value);
    if (typeof parent === 'function' && hasOwn(parent, 'prototype')) return false;
    if (!Object.getOwnPropertyNames(value).every((key) => FUNCTION_KEYS.has(key))) return false;
    return !isObject(value.prototype) || isBarePrototype(value.prototype);
  } catch {
    return true;
  }
}

/** That of a plain function has nothing but `constructor`. That of a generator inherits what makes a generator work. */
export function isBarePrototype(prototype: object): boolean {
  const parent = Reflect.getPrototypeOf(prototype);
  const keys = Object.getOwnPropertyNames(prototype);
  if (keys.length === 0 && parent && isBuiltInPrototype(parent)) return true;
  return keys.every((key) => key === 'constructor') && (!parent || Reflect.getPrototypeOf(parent) === null);
}

/** Whether a spy is to take the place of the value. One that the test has put there stays. */
export function needsSpy(value: unknown): boolean {
  return typeof value === 'function' ? !isSpy(value) || isStandIn(value) : isComponentObject(value);
}
