import { sharedState } from '../shared-state';
import { type Answer, answering, setBehaviour } from '../spy/behaviour';
import { createSpy } from '../spy/create-spy';
import type { Callable } from '../spy/replacement';
import { type SpyState, stateOf } from '../spy/state';
import { hasOwn } from '../values/kinds';
import { declaredProperty } from '../values/prototype-chain';
import { CallRecords, type Key } from './call-records';
import { createForwardingProxy } from './forwarding-proxy';
import { hasHiddenState, needsRealObject } from './hidden-state';

/** The spy of one method, and the functions behind it as they were last read, so that a call runs no getter. */
interface Recorder {
  key: Key;
  state: SpyState;
  original?: Callable;
  mock?: unknown;
}

const realObjects = sharedState('proxiedObjects', () => new WeakMap<object, object>());

/** Decides what each member of a proxy is. */
export class ProxiedMembers<T extends object> {
  readonly proxy: T;
  readonly records = new CallRecords((key) => this.recorderFor(key).state);
  private readonly recorders = new Map<Key, Recorder>();
  private readonly recordersBySpy = new Map<unknown, Recorder>();

  constructor(
    readonly real: T,
    private readonly callsThrough: boolean,
    private readonly mocks: object,
  ) {
    this.proxy = createForwardingProxy(real, {
      read: (key) => this.read(key),
      write: (key, value) => this.write(key, value),
    });
    realObjects.set(this.proxy, realObjects.get(real) ?? real);
  }

  private read(key: Key): unknown {
    if (this.mockProperty(key)) {
      const mock: unknown = Reflect.get(this.mocks, key);
      if (typeof mock !== 'function' || isClassLink(key, this.real)) return mock;
      const recorder = this.recorderFor(key);
      recorder.mock = mock;
      noteOriginal(recorder, declaredProperty(this.real, key)?.value);
      return recorder.state.spy;
    }
    if (isClassLink(key, this.real)) return Reflect.get(this.real, key);

    const isReal = this.staysReal(key);
    if (!isReal && declaredProperty(this.real, key)?.get && !isModule(this.real)) return undefined;
    const value: unknown = Reflect.get(this.real, key);
    if (typeof value !== 'function') return isReal ? value : undefined;
    const recorder = this.recorderFor(key);
    noteOriginal(recorder, value);
    return recorder.state.spy;
  }

  /**
   * The new method may wrap the old one, as in `this.f = this.f.bind(this)`. So the old recorder keeps its original and
   * makes way for a new one, and assigning it back undoes that.
   */
  private write(key: Key, value: unknown): boolean {
    const earlier = this.recordersBySpy.get(value);
    const isPutBack = earlier?.key === key;
    if (isPutBack && !earlier.original) return true;
    if (!Reflect.set(this.real, key, isPutBack ? earlier.original : value)) return false;
    if (isPutBack) this.recorders.set(key, earlier);
    else this.recorders.delete(key);
    return true;
  }

  private mockProperty(key: Key): PropertyDescriptor | undefined {
    // Mocks that are an instance inherit a constructor, which nobody meant as a mock.
    return key === 'constructor' && !hasOwn(this.mocks, key) ? undefined : declaredProperty(this.mocks, key);
  }

  /** Without `toString` and the like, a proxy could not even be printed. */
  private staysReal(key: Key): boolean {
    return this.callsThrough || (key in Object.prototype && !declaredProperty(this.real, key));
  }

  private recorderFor(key: Key): Recorder {
    const known = this.recorders.get(key);
    if (known) return known;
    const spy = createSpy({ name: methodName(key), snapshot: `Spy(${String(key)})` });
    const recorder: Recorder = { key, state: stateOf(spy) };
    recorder.state.overrule = ({ args }) => void this.records.noteCall(key, args);
    setBehaviour(recorder.state, answering([this.answerFor(recorder)]));
    this.recorders.set(key, recorder);
    this.recordersBySpy.set(spy, recorder);
    this.records.add(key, recorder.state);
    return recorder;
  }

  private answerFor(recorder: Recorder): Answer {
    return (receiver, args, newTarget, { spy }) => {
      const mockProperty = this.mockProperty(recorder.key);
      const mock: unknown = mockProperty?.get ? recorder.mock : mockProperty?.value;
      const isMocked = typeof mock === 'function' && mock !== spy;
      const method = isMocked ? (mock as Callable) : this.staysReal(recorder.key) && recorder.original;
      if (!method) return undefined;
      if (newTarget && isConstructor(method)) {
        return Reflect.construct(method, args, newTarget === spy ? method : newTarget);
      }
      return Reflect.apply(method, this.receiverFor(method, receiver, isMocked), args);
    };
  }

  /** A mock can use private fields too: those of the object of mocks that it is a method of. */
  private receiverFor(method: Callable, receiver: unknown, isMocked: boolean): unknown {
    // A detached call has the global object for a receiver where a bundler has dropped strict mode.
    const isDetached = receiver === undefined || receiver === globalThis;
    const real = realObjects.get(isDetached ? this.proxy : (receiver as object));
    if (!real) return receiver;
    if (!isMocked) return needsRealObject(real, method) ? real : receiver;
    return hasHiddenState(this.mocks) && needsRealObject(this.mocks, method) ? this.mocks : receiver;
  }
}

/** The real object may have been given the recorder itself, which must not come to call itself. */
function noteOriginal(recorder: Recorder, value: unknown): void {
  if (typeof value === 'function' && value !== recorder.state.spy) recorder.original = value as Callable;
}

export function methodName(key: Key): string {
  return `the method '${String(key)}'`;
}

/** `instanceof` and `extends` go by these, whether or not the proxy calls through. */
function isClassLink(key: Key, real: object): boolean {
  return key === 'constructor' || (typeof real === 'function' && (key === 'prototype' || key === Symbol.hasInstance));
}

/** Compilers export through getters that have no effect of their own. */
function isModule(object: object): boolean {
  return hasOwn(object, '__esModule') || declaredProperty(object, Symbol.toStringTag)?.value === 'Module';
}

/** An arrow function that mocks a class is called instead, and returns the instance. */
function isConstructor(method: Callable): boolean {
  try {
    return Boolean(Reflect.construct(Object, [], method));
  } catch {
    return false;
  }
}
