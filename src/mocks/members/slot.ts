import { peek, type Bag } from '../../values/kinds';
import { prototypeChain } from '../../values/prototype-chain';
import { topOf, type Layer } from '../core/layers';

/** A member of an object while it is replaced, with what it takes to put it back. */
export class Slot {
  layers: Layer[] = [];
  /** Absent if the member was inherited. */
  private readonly descriptor: PropertyDescriptor | undefined;
  /** Its property could not be redefined, so its setter was used. */
  private assigned = false;
  /** The value that was last put there. */
  written: unknown;

  constructor(
    private readonly holder: Bag,
    private readonly key: PropertyKey,
    readonly original: unknown,
  ) {
    this.descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
  }

  /** Other code has replaced or restored the member since. */
  get isOverwritten(): boolean {
    return peek(this.holder, this.key) !== this.written;
  }

  /** Gives the member the value of the top layer, or else the original. Returns false if the object refuses. */
  update(): boolean {
    const top = topOf(this.layers);
    return top ? this.write(top.value) : this.putBack();
  }

  write(value: unknown): boolean {
    const isWritten = this.define(value) || this.assign(value);
    if (isWritten) this.written = value;
    return isWritten;
  }

  private define(value: unknown): boolean {
    const { holder, key, descriptor } = this;
    if (this.assigned) return false;
    const isData = descriptor !== undefined && 'value' in descriptor;
    const enumerable = descriptor?.enumerable ?? false;
    // In full: on the global object of a `vm` context, such as Jest's, an attribute that is left out becomes false.
    const replacement = isData ? { ...descriptor, value } : { value, enumerable, writable: true, configurable: true };
    if (Reflect.defineProperty(holder, key, replacement) && holder[key] === value) return true;
    this.putBack();
    return false;
  }

  private assign(value: unknown): boolean {
    const { holder, key } = this;
    const found = prototypeChain(holder).map((owner) => Reflect.getOwnPropertyDescriptor(owner, key));
    const isProxied = !found.some(Boolean);
    this.assigned = (isProxied || found.find(Boolean)?.set !== undefined) && Reflect.set(holder, key, value);
    if (this.assigned && holder[key] === value) return true;
    if (this.assigned) this.putBack();
    return false;
  }

  private putBack(): boolean {
    const { holder, key, descriptor } = this;
    if (this.assigned) return Reflect.set(holder, key, this.original);
    return descriptor ? Reflect.defineProperty(holder, key, descriptor) : Reflect.deleteProperty(holder, key);
  }
}
