import { hasOwn, peek, type Bag } from '../../values/kinds';
import { findDescriptor, tryToDefine, tryToDelete, type Place } from './place';

/** The value of a property. A proxy may report anything about it, so each change is checked by reading it. */
export class Property implements Place {
  /** Absent if the member was inherited, or made up by a proxy. */
  private readonly descriptor: PropertyDescriptor | undefined;
  private readonly isEnumerable: boolean;
  /** It could not be redefined, so its setter was used. */
  private isAssigned = false;
  /** A proxy binds or wraps each function that is read from it. */
  private isWrapped = false;

  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    private readonly original: unknown,
  ) {
    const reported = Reflect.getOwnPropertyDescriptor(holder, key);
    const isMadeUp = reported && (!(key in holder) || ('value' in reported && !this.isLikeOriginal(reported.value)));
    this.descriptor = isMadeUp ? undefined : reported;
    this.isEnumerable = reported?.enumerable ?? false;
  }

  holds(value: unknown): boolean {
    const { holder, key } = this;
    return (this.isWrapped ? Reflect.getOwnPropertyDescriptor(holder, key)?.value : peek(holder, key)) === value;
  }

  write(value: unknown): boolean {
    return (!this.isAssigned && this.redefine(value)) || this.assign(value);
  }

  putBack(written: unknown): boolean {
    const { holder, key, descriptor, original } = this;
    if (this.isAssigned) return Reflect.set(holder, key, original);
    if (descriptor) return tryToDefine(holder, key, descriptor);
    const isDeleted = tryToDelete(holder, key) && !this.holds(written);
    if (isDeleted && (this.isLikeOriginal(peek(holder, key)) || findDescriptor(Reflect.getPrototypeOf(holder), key))) {
      return true;
    }
    // A proxy may delete nothing, or no longer make a member once it has been defined.
    return this.define(original);
  }

  private define(value: unknown): boolean {
    const { holder, key, descriptor, isEnumerable: enumerable } = this;
    const isData = descriptor !== undefined && 'value' in descriptor;
    const { writable, configurable } = isData ? descriptor : { writable: true, configurable: true };
    // In full: a proxy's target, and the global object of a `vm` context, take an attribute that is left out as false.
    return tryToDefine(holder, key, { value, enumerable, writable, configurable });
  }

  private redefine(value: unknown): boolean {
    if (!this.define(value)) return false;
    if (this.holds(value) || this.isReadThrough(value)) return true;
    this.putBack(value);
    return false;
  }

  /** A proxy that ignores the property still gives a function when it holds none. One that wraps it does not. */
  private isReadThrough(value: unknown): boolean {
    const { holder, key } = this;
    if (typeof peek(holder, key) !== 'function' || !this.define(Symbol())) return false;
    const follows = typeof peek(holder, key) !== 'function';
    this.isWrapped = this.define(value) && follows && Reflect.getOwnPropertyDescriptor(holder, key)?.value === value;
    return this.isWrapped;
  }

  private assign(value: unknown): boolean {
    const { holder, key, descriptor, original } = this;
    const found = descriptor ?? findDescriptor(Reflect.getPrototypeOf(holder), key);
    if ((found && !found.set) || !Reflect.set(holder, key, value)) return false;
    if (this.holds(value)) return (this.isAssigned = true);
    Reflect.set(holder, key, original);
    if (!found && hasOwn(holder, key)) tryToDelete(holder, key);
    return false;
  }

  private isLikeOriginal(value: unknown): boolean {
    return typeof value === typeof this.original;
  }
}
