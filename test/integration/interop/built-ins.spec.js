import { Spy } from 'spyswap';
import * as clock from './clock.js';
import { now } from './clock.js';

const mocks = Spy.mockModule('./clock.js', 'now');

const WATCHED = [
  [Array.prototype, ['filter', 'find', 'flatMap', 'includes', 'map', 'push', 'some', 'splice']],
  [Set.prototype, ['add', 'delete', 'has']],
  [Map.prototype, ['get', 'set']],
  [WeakMap.prototype, ['get', 'set', 'delete']],
  [Reflect, ['get', 'apply']],
];
const ownCallers = {};
const spies = [];
let isLooking = false;

function noteCaller(spy) {
  if (isLooking) return;
  isLooking = true;
  const trace = {};
  Error.captureStackTrace(trace, spy);
  const [, caller = ''] = trace.stack.split('\n');
  if (/node_modules.spyswap.dist/.test(caller)) ownCallers[caller] = true;
  isLooking = false;
}

describe('with spies on built-ins', () => {
  it('a test starts them', () => {
    const { apply } = Reflect;
    for (const [holder, keys] of WATCHED) {
      for (const key of keys) {
        const original = holder[key];
        const spy = Spy.on(holder, key).configure({ persistent: true }).transparent();
        spies.push(spy);
        spy.calls(function (...args) {
          noteCaller(spy);
          return apply(original, this, args);
        });
      }
    }
  });

  describe('a suite follows', () => {
    beforeEach(() => void mocks.now.returns(5));
    afterEach(async () => mocks.now.wasCalled(2));

    it('which reads mocked imports', async () => {
      await Promise.resolve();
      if (now() + clock.now() + clock.zone() !== 12) throw new Error('The mock was missed.');
    });
  });

  describe('and in the end', () => {
    it('none has had a call from the package', () => {
      const wasUsed = spies.some((spy) => spy.getCallCount() > 0);
      for (const spy of spies) spy.configure({ persistent: false }).restore();
      if (!wasUsed || Object.keys(ownCallers).length > 0) throw new Error(Object.keys(ownCallers).join('\n'));
    });
  });
});
