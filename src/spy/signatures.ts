/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` fits every function, in both directions */

/** A function or a class. */
export type Spiable = ((...args: any[]) => any) | (abstract new (...args: any[]) => any);

/** The signature of a spy of which nothing is known. */
export type Loose = (...args: any[]) => any;

/** Declared as a method, whose parameters may be narrower: a fake need only serve one of several overloads. */
export type Fake<Args extends unknown[], Result> =
  { fake(this: any, ...args: Args): Result }['fake'] | (new (...args: Args) => Result);

/** The last eight overloads, where `Parameters` and `ReturnType` would give the last one alone. */
type CallSignatures<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4] | [A5, R5] | [A6, R6] | [A7, R7] | [A8, R8]
  : never;

type ConstructSignatures<F> = F extends {
  new (...args: infer A1): infer R1;
  new (...args: infer A2): infer R2;
  new (...args: infer A3): infer R3;
  new (...args: infer A4): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : F extends abstract new (...args: infer A) => infer R
    ? [A, R]
    : never;

type Signatures<F> = OrLoose<CallSignatures<F> | ConstructSignatures<F>>;

/** Nothing can be inferred from some signatures, such as one with a `readonly` rest parameter. */
type OrLoose<Found> = [Found] extends [never] ? [any[], any] : Extract<Found, [unknown, unknown]>;

export type ArgumentsOf<F> = Extract<Signatures<F>[0], unknown[]>;
export type ResultOf<F> = Signatures<F>[1];

/** What a promise of this result may resolve to: nothing, if the result cannot be a promise. */
export type Resolved<Result> = unknown extends Result ? any : Result extends PromiseLike<infer Value> ? Value : never;

/** The function type of a member, which may be optional or of no known type. */
export type SpiableOf<Member> = unknown extends Member
  ? Loose
  : [Extract<Member, Spiable>] extends [never]
    ? Loose
    : Extract<Member, Spiable>;

/** The keys that hold a function or a class, or that may. */
export type SpiableKey<Holder> = keyof Holder &
  { [Key in keyof Holder]-?: MayBeSpiable<Holder[Key]> extends false ? never : Key }[keyof Holder];

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- users' types have members declared so
type MayBeSpiable<Member> = unknown extends Member ? true : Member extends Function ? true : false;
