import { isComponentObject } from '../core/react';
import { noFunction } from './errors';
import type { Part } from './place';
import { Property } from './property';
import { storagePlace } from './storage';

/** The value of a property, if it is of the kind that `accepts` asks for. */
export function valuePart(accepts: Part['accepts']): Part {
  return {
    name: 'value',
    read: (holder, key) => holder[key],
    accepts,
    refusal: noFunction,
    open: (holder, key, original) => storagePlace(holder, key, original) ?? new Property(holder, key, original),
  };
}

export const METHOD = valuePart((value) => typeof value === 'function');
export const COMPONENT = valuePart((value) => typeof value === 'function' || isComponentObject(value));
