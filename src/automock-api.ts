/* eslint-disable @typescript-eslint/no-explicit-any -- what the type does not tell stays loose */
import type { Loose, Spiable } from './spy/signatures';
import type { SpyInstance } from './spy/spy-instance';

/** What `Spy.automockModule` makes of a value: every function in it, at any depth, is a spy. */
export type Automocked<Value> = 0 extends 1 & Value
  ? any
  : Value extends Spiable
    ? Omit<Members<Value>, Exclude<keyof SpyInstance<Loose>, symbol>> & SpyInstance<Value>
    : Value extends Kept
      ? Value
      : Value extends object
        ? Members<Value> & Value
        : Value;

type Members<Holder> = { [Key in keyof Holder]: Key extends symbol ? Holder[Key] : Automocked<Holder[Key]> };

/** Instances of the language's own classes stay as they are. */
type Kept = Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ArrayBufferView;
