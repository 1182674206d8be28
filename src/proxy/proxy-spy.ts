import { sharedState } from '../shared-state';
import { countCalls, listCalls } from '../spy/call-listing';
import type { ExpectedArguments } from '../values/expected';
import { isUnreportedFailure, pointAtCaller } from '../values/failure';
import { isObject } from '../values/kinds';
import { wrongArguments } from '../values/wrong-arguments';
import { type Assert, currentAssert } from './assertions';
import { toKey } from './call-records';
import { methodName, ProxiedMembers } from './members';
import type { ArgumentTransformer, MethodNames, MethodParameters, MethodReturnType } from './method-types';

type Records<T> = Map<MethodNames<T>, MethodParameters<T, MethodNames<T>>[]>;

const CREATE_FORMS = [
  'Spy.create(object, callThrough, mocks?)',
  'Spy.create(object, name, callThrough, implementation?)',
];

const tracking = sharedState('proxySpies', () => ({ byProxy: new WeakMap<object, unknown>() }));

/** Records the calls that go through `proxy`, and answers them with mocks or with the real object. */
export class Spy<T extends object> {
  /** Inject this in place of the real object. */
  readonly proxy: T;
  private readonly members: ProxiedMembers<T>;

  constructor(object: T, callThrough = true, mocks: Partial<T> = {}) {
    const problem = problemWith(object, callThrough, mocks);
    if (problem) {
      throw wrongArguments(
        `new Spy ${problem}`,
        [object, callThrough, mocks],
        ['new Spy(object, callThrough?, mocks?)'],
      );
    }
    this.members = new ProxiedMembers(object, callThrough, mocks ?? {});
    this.proxy = this.members.proxy;
    tracking.byProxy.set(this.proxy, this);
  }

  /** Mocks one method. `callThrough` still governs the whole object. */
  static create<T extends object, Name extends MethodNames<T>>(
    object: T,
    name: Name,
    callThrough: boolean,
    implementation?: T[Name],
  ): Spy<T>;
  /** `mocks` replaces members, and `callThrough` says whether the others are real. */
  static create<T extends object>(object: T, callThrough: boolean, mocks?: Partial<T>): Spy<T>;
  static create(...given: unknown[]): Spy<object> {
    const [object, first, second, third] = given;
    const isNamed = ['string', 'symbol', 'number'].includes(typeof first);
    const namedMock = isNamed && third !== undefined ? { [first as PropertyKey]: third } : {};
    const [callThrough, mocks] = isNamed ? [second, namedMock] : [first, second];
    const hasSurplus = given.slice(isNamed ? 4 : 3).some((argument) => argument !== undefined);
    const problem = hasSurplus ? 'was given too many arguments' : problemWith(object, callThrough, mocks);
    if (problem) throw wrongArguments(`Spy.create ${problem}`, given, CREATE_FORMS);
    return new Spy(object as object, callThrough as boolean, mocks as object);
  }

  /** The spy whose `proxy` this is. */
  static getSpy<T extends object>(proxy: T): Spy<T> | undefined {
    return tracking.byProxy.get(proxy) as Spy<T> | undefined;
  }

  /** Makes `getSpy` forget the spies made so far. */
  static resetTracking(): void {
    tracking.byProxy = new WeakMap();
  }

  /** The same as `resetTracking`. */
  static clearTracking(): void {
    Spy.resetTracking();
  }

  /** The argument arrays of each method that was called. */
  get callRecords(): Records<T> {
    return this.members.records.asMap() as Records<T>;
  }

  set callRecords(records: Records<T>) {
    const entries = [...records];
    this.clearCallRecords();
    for (const [name, lists] of entries) this.callRecords.set(name, lists);
  }

  /** Runs the real method on the real object. Nothing is recorded or mocked. */
  callThrough<Name extends MethodNames<T>>(name: Name, ...args: MethodParameters<T, Name>): MethodReturnType<T, Name> {
    const { real } = this.members;
    const method: unknown = real[name];
    if (typeof method === 'function') return method.apply(real, args);
    throw wrongArguments(
      'callThrough needs a method of the real object',
      [name],
      ['spy.callThrough(methodName, ...args)'],
    );
  }

  getCallCount(name: MethodNames<T>): number {
    return this.members.records.countOf(toKey(name));
  }

  /** The arguments of one call, if there was such a call. */
  getArguments<Name extends MethodNames<T>>(name: Name, index: number): MethodParameters<T, Name> | undefined;
  /** The arguments of all calls, if there were any. */
  getArguments<Name extends MethodNames<T>>(name: Name, index?: null): MethodParameters<T, Name>[] | undefined;
  getArguments(name: MethodNames<T>, index?: number | null): unknown {
    const lists = this.members.records.argumentListsOf(toKey(name));
    if (lists.length === 0) return undefined;
    return isOmitted(index) ? lists : lists[index];
  }

  /** Forgets the calls of one method, or of all. */
  clearCallRecords(name?: MethodNames<T>): void {
    if (isOmitted(name)) this.members.records.forgetAll();
    else this.members.records.forget(toKey(name));
  }

  /** Asserts that the method was called: exactly `times` times, if given. */
  isCalled(name: MethodNames<T>, times?: number): void {
    const count = this.getCallCount(name);
    const expectation = `${methodName(toKey(name))} was expected to`;
    this.check(name, this.isCalled, (assert) => {
      if (isOmitted(times)) assert.isAbove(count, 0, `${expectation} be called.`);
      else assert.strictEqual(count, times, `${expectation} have ${countCalls(times)}.`);
    });
  }

  /** Asserts the arguments of one call. */
  isCalledWith<Name extends MethodNames<T>>(
    name: Name,
    args: ExpectedArguments<MethodParameters<T, Name>> | undefined,
    index: number,
  ): void;
  /** Asserts the arguments of all calls. `undefined` stands for none. */
  isCalledWith<Name extends MethodNames<T>>(
    name: Name,
    history: ExpectedArguments<MethodParameters<T, Name>>[] | undefined,
  ): void;
  /** Asserts what `transform` makes of one call's arguments, or of all. */
  isCalledWith<Name extends MethodNames<T>, Transformed = unknown>(
    name: Name,
    expected: Transformed,
    index: number | null | undefined,
    transform: ArgumentTransformer<T, Name, Transformed>,
  ): void;
  isCalledWith(
    name: MethodNames<T>,
    expected: unknown,
    index?: number | null,
    transform?: (recorded: never) => unknown,
  ) {
    const recorded = this.getArguments(name, index as number);
    const actual = transform ? transform(recorded as never) : recorded;
    const problem = isOmitted(index) ? 'had other calls than expected' : `had other arguments in call ${index}`;
    this.check(name, this.isCalledWith, (assert) => {
      assert.deepStrictEqual(actual, expected, `${methodName(toKey(name))} ${problem}.`);
    });
  }

  private check(name: PropertyKey, caller: (...args: never[]) => void, assertion: (assert: Assert) => void): void {
    const key = toKey(name);
    try {
      assertion(currentAssert(() => listCalls(methodName(key), this.members.records.argumentListsOf(key))));
    } catch (error) {
      throw isUnreportedFailure(error) ? pointAtCaller(error as object, caller) : error;
    }
  }
}

/** `Spy.create`, as a function of its own. */
export const createSpy = Spy.create;

function problemWith(object: unknown, callThrough: unknown, mocks: unknown): string | undefined {
  if (!isObject(object)) return 'needs an object to spy on';
  if (typeof callThrough !== 'boolean') return 'needs true or false for callThrough';
  return isOmitted(mocks) || isObject(mocks) ? undefined : 'needs an object for the mocks';
}

function isOmitted(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}
