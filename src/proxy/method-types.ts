import type { ArgumentsOf, ResultOf, SpiableOf } from '../spy/signatures';

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- members declared as `Function` are methods too
type Method = Function;

/** The keys of `T` that hold functions, optional ones included. */
export type MethodNames<T> = {
  [Key in keyof T]-?: [NonNullable<T[Key]>] extends [never] ? never : NonNullable<T[Key]> extends Method ? Key : never;
}[keyof T];

export type PickOnlyMethods<T> = { [Key in MethodNames<T>]: T[Key] };

export type MethodParameters<T, Key extends MethodNames<T>> = ArgumentsOf<SpiableOf<T[Key]>>;

export type MethodReturnType<T, Key extends MethodNames<T>> = ResultOf<SpiableOf<T[Key]>>;

export type Indexable<T> = { [Key in keyof T]: T[Key] };

/** Reshapes what was recorded, one call's arguments or all of them, before `isCalledWith` compares it. */
export type ArgumentTransformer<T, Key extends MethodNames<T>, Transformed = unknown> = (
  recorded: MethodParameters<T, Key> | MethodParameters<T, Key>[] | undefined,
) => Transformed;
