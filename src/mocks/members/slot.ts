import { topOf, type Layer } from '../core/layers';
import type { Part, Place } from './place';

/** A member of an object while it is replaced, with what it takes to put it back. */
export class Slot {
  layers: Layer[] = [];
  /** The value that was last put there. */
  private written: unknown;

  constructor(
    readonly part: Part['name'],
    private readonly place: Place,
    readonly original: unknown,
  ) {}

  /** Other code has replaced or restored the member since. */
  get isOverwritten(): boolean {
    return !this.place.holds(this.written);
  }

  /** Gives the member the value of the top layer, or else the original. Returns false if the object refuses. */
  update(): boolean {
    const top = topOf(this.layers);
    return top ? this.write(top.value) : this.place.putBack(this.written);
  }

  write(value: unknown): boolean {
    const isWritten = this.place.write(value);
    if (isWritten) this.written = value;
    return isWritten;
  }
}
