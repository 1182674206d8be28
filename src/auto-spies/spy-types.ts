import type { Observable } from 'rxjs';
import type { ArgumentsOf, Loose, Resolved, ResultOf, SpiableKey } from '../spy/signatures';
import type { SpyInstance } from '../spy/spy-instance';
import type { ExpectedArguments } from '../values/expected';
import type { ControlsFor, Emitted, IfKind, IsAny, StreamControls } from './control-types';

/** Any class, abstract or with a private constructor, or a constructor function. */
export type ClassOf<T> = (abstract new (...args: never) => T) | (NewableFunction & { prototype: T });

export type MethodKeys<T> = SpiableKey<T> & string;

type KeysHolding<T, Kind> = { [Key in keyof T]-?: NonNullable<T[Key]> extends Kind ? Key : never }[keyof T] & string;

export interface ClassSpyConfiguration<T> {
  /** Functions that are not on the prototype, such as arrow fields. */
  methodsToSpyOn?: readonly MethodKeys<T>[];
  /** @deprecated Use `methodsToSpyOn`. */
  providedMethodNames?: readonly MethodKeys<T>[];
  observablePropsToSpyOn?: readonly KeysHolding<T, Observable<unknown>>[];
  gettersToSpyOn?: readonly (keyof T & string)[];
  settersToSpyOn?: readonly (keyof T & string)[];
}

/** A `T` whose methods are function spies. */
export type Spy<T> = { [Key in keyof T]: MemberSpy<T[Key]> } & T & { accessorSpies: AccessorSpies<T> };

type MemberSpy<Member> =
  IsAny<Member> extends true
    ? Member
    : Member extends Loose
      ? FunctionSpy<Member>
      : Member & IfKind<Member, Observable<unknown>, StreamControls<Emitted<Member>>>;

/** At run time, only the names that were listed are there. */
interface AccessorSpies<T> {
  getters: { [Key in keyof T]-?: FunctionSpy<() => T[Key]> };
  setters: { [Key in keyof T]-?: FunctionSpy<(value: T[Key]) => void> };
}

export type FunctionSpy<F extends Loose = Loose> = SpyInstance<F> & FunctionSpyMembers<F> & ControlsFor<ResultOf<F>>;

interface FunctionSpyMembers<F extends Loose> {
  /** Sets what calls get that no rule answers. */
  and: ControlsFor<ResultOf<F>> & Strategies<F>;
  calls: CallTracker<F>;
  /** Takes precedence over `calledWith` and `mustBeCalledWith`. */
  withArgs(...args: ExpectedArguments<ArgumentsOf<F>>): ArgumentStrategies<F>;
  calledWith(...args: ExpectedArguments<ArgumentsOf<F>>): RuleControls<F>;
  /** As `calledWith`, and calls that no rule accepts throw. */
  mustBeCalledWith(...args: ExpectedArguments<ArgumentsOf<F>>): RuleControls<F>;
}

/** Only `and` is there. Jasmine's types declare the rest too, and a spy must be assignable to `jasmine.Spy`. */
interface ArgumentStrategies<F extends Loose> {
  and: Strategies<F>;
  (...args: ArgumentsOf<F>): never;
  calls: never;
  withArgs: never;
}

type RuleControls<F> = ControlsFor<ResultOf<F>> & {
  returnValue(value: ResultOf<F>): void;
  /** The same as `returnValue`. */
  mockReturnValue(value: ResultOf<F>): void;
};

interface Strategies<F extends Loose> {
  /** The name of the spy. */
  identity: string;
  returnValue(value: ResultOf<F>): FunctionSpy<F>;
  /** The same as `returnValue`. */
  returnWith(value: ResultOf<F>): FunctionSpy<F>;
  /** Each value once, then `undefined`. */
  returnValues(...values: ResultOf<F>[]): FunctionSpy<F>;
  callFake(fake: (...args: Parameters<F>) => ResultOf<F>): FunctionSpy<F>;
  /** A string becomes the message of an `Error`. */
  throwError(errorOrMessage: unknown): FunctionSpy<F>;
  resolveTo(value?: Awaited<ResultOf<F>>): FunctionSpy<F>;
  rejectWith(reason: [Resolved<ResultOf<F>>] extends [never] ? never : unknown): FunctionSpy<F>;
  stub(): FunctionSpy<F>;
  /** There is no original, so calls return `undefined`. */
  callThrough(): FunctionSpy<F>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a method can be called on anything
type Receiver = any;

interface CallRecord<F> {
  object: Receiver;
  args: ArgumentsOf<F>;
  returnValue: ResultOf<F>;
  invocationOrder: number;
}

/** As in Jasmine's types, a call that is asked for is taken to exist. */
interface CallTracker<F> {
  count(): number;
  any(): boolean;
  argsFor(index: number): ArgumentsOf<F>;
  allArgs(): ArgumentsOf<F>[];
  thisFor(index: number): Receiver;
  all(): CallRecord<F>[];
  first(): CallRecord<F>;
  mostRecent(): CallRecord<F>;
  /** Forgets the calls, and keeps the behaviour. */
  reset(): void;
  /** Later calls record copies of their arguments: shallow ones, unless `copy` is given. */
  saveArgumentsByValue(copy?: (args: ArgumentsOf<F>) => unknown[]): void;
}
