import { failure, reportingToCaller, runAs } from '../values/failure';
import { define, peek } from '../values/kinds';
import { asOwnWork, ownEntry } from '../values/own-work';
import { controls } from './controls';
import { facts } from './facts';
import { hasInstance } from './fakes';
import { createCallTracker, createStrategies, isJasminePresent } from './jasmine';
import { dispose, mockControls, mockEndings, mockQueries } from './mock-methods';
import { MockRecord } from './mock-record';
import { queries } from './queries';
import { STATE, type SpyState, stateOf } from './state';
import { whileLoading } from './while-loading';

type Implementation = (state: SpyState, args: unknown[]) => unknown;

/** What all spies inherit from. Its members are not enumerable, so `for...in` over a spy shows none. */
export const spyPrototype: object = Object.create(Function.prototype);

function method(key: string, implementation: Implementation, { chains }: { chains: boolean }) {
  // The arguments are not spread again, or a long history would overflow the stack.
  return function member(this: unknown, ...args: unknown[]): unknown {
    return runAs(member, () => {
      const state = peek(this, STATE) as SpyState | undefined;
      if (!state) {
        throw failure(`${key}() was called without its spy. Pass it on as () => spy.${key}().`, undefined, TypeError);
      }
      const result = implementation(state, args);
      return chains ? this : result;
    });
  };
}

export function defineMethod(prototype: object, key: string, implementation: Implementation): void {
  define(prototype, key, method(key, implementation, { chains: false }));
}

/** A member that is made for one spy when it is first read, unless `create` has nothing for it yet. */
function defineLazily(key: string, create: (state: SpyState) => object | undefined, otherwise?: unknown): void {
  const made = new WeakMap<SpyState, object>();
  Object.defineProperty(spyPrototype, key, {
    configurable: true,
    get: ownEntry(function (this: object) {
      const state = stateOf(this);
      const member = state && (made.get(state) ?? create(state));
      if (member) made.set(state, member);
      return member ?? otherwise;
    }),
    set(this: object, value: unknown) {
      define(this, key, value);
    },
  });
}

for (const [key, run] of Object.entries<Implementation>({ ...facts, ...queries, ...mockQueries, whileLoading })) {
  defineMethod(spyPrototype, key, run);
}
for (const [key, run] of Object.entries<Implementation>({ ...controls, ...mockControls })) {
  define(spyPrototype, key, method(key, run, { chains: true }));
}

define(spyPrototype, Symbol.hasInstance, ownEntry(hasInstance));
define(spyPrototype, '_isMockFunction', true);
// Bound, as Jest's are, since these are the ones that get passed on as a clean-up.
for (const [key, run] of Object.entries(mockEndings)) {
  defineLazily(key, (state) => reportingToCaller(() => run(state)));
}
defineLazily('mock', (state) => new MockRecord(state));
defineLazily('and', (state) => (isJasminePresent() ? createStrategies(state) : undefined));
// Under Jasmine alone: Jest would take a spy with a call tracker for one of Jasmine's, and leave its name out of messages.
defineLazily(
  'calls',
  (state) => (isJasminePresent() ? createCallTracker(state) : undefined),
  peek(spyPrototype, 'calls'),
);

const disposeMethod = method('[Symbol.dispose]', dispose, { chains: false });
// Where the engine has no such symbol, Babel and esbuild look under this one.
define(spyPrototype, Symbol.for('Symbol.dispose'), disposeMethod);

// Looked up once, because reading a global is slow in Jest's sandbox.
const symbols: { dispose?: symbol } = Symbol;
let disposeSymbol: symbol | undefined;

/** A polyfill may add `Symbol.dispose` after this package has loaded. */
export function followDisposeSymbol(): void {
  if (symbols.dispose === disposeSymbol) return;
  disposeSymbol = symbols.dispose;
  asOwnWork(() => disposeSymbol && define(spyPrototype, disposeSymbol, disposeMethod));
}

/** Members for which a test has another way, so that a static of the same name can take their place. */
export function isYieldingMember(key: PropertyKey): boolean {
  return typeof key === 'symbol' ? key !== STATE : /^(mock(?!Clear)[A-Z]|with|when|while)/.test(key as string);
}
