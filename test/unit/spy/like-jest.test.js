import fc from 'fast-check';
import { Spy } from 'spyswap';

// Each operation is applied to a spy and to a mock of Jest, and gives what can be seen of its effect.

const value = fc.constantFrom(undefined, null, 0, 1, 'a', { id: 1 }, new Error('given'));
const argumentList = fc.array(fc.constantFrom(0, 1, { id: 1 }), { maxLength: 2 });

/** Each is made for its spy, which it may use. */
const FAKES = {
  echo:
    () =>
    (...args) =>
      args,
  receiver: () =>
    function () {
      return this;
    },
  fills: () =>
    function (size) {
      if (this) this.size = size;
    },
  throws: () => () => {
    throw 'thrown';
  },
  waits: () => async (first) => first,
  clears: (spy) => () => void spy.mockClear(),
  queues: (spy) => () => void spy.mockReturnValueOnce('queued by a fake'),
  looks: (spy) => () => spy.mock.results.map(({ type }) => type),
};
const fake = fc.constantFrom(...Object.keys(FAKES));

const operation = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const withOnce = (...names) => fc.constantFrom(...names.flatMap((name) => [name, `${name}Once`]));
const setValue = operation('method', withOnce('mockReturnValue', 'mockResolvedValue', 'mockRejectedValue'), value);
const call = operation('call', fc.constantFrom('plain', 'method', 'new'), argumentList);
const simple = fc.oneof(
  { weight: 8, arbitrary: call },
  { weight: 4, arbitrary: setValue },
  { weight: 3, arbitrary: operation('fake', withOnce('mockImplementation'), fake) },
  operation('method', fc.constantFrom('mockImplementation', 'mockReturnThis', 'mockClear', 'mockReset', 'mockRestore')),
  operation('method', fc.constant('mockName'), fc.constantFrom('', 'first', 'second')),
  operation('takeBack'),
);
const anyOperation = fc.oneof(
  { weight: 10, arbitrary: simple },
  operation('within', fake, fc.boolean(), fc.array(simple, { maxLength: 4 })),
);
const withCases = fc.oneof(
  { weight: 3, arbitrary: operation('call', fc.constantFrom('plain', 'method'), argumentList) },
  { weight: 2, arbitrary: operation('when', argumentList, fc.array(setValue, { maxLength: 2 })) },
  setValue,
  operation('method', fc.constantFrom('mockClear', 'mockReset')),
);

const OPERATIONS = {
  method(spy, name, ...args) {
    const result = spy[name](...args);
    return result === spy ? 'the spy' : result;
  },
  fake(spy, name, kind) {
    const given = FAKES[kind](spy);
    return [spy[name](given) === spy, spy.getMockImplementation() === given];
  },
  takeBack(spy) {
    const before = spy.getMockImplementation();
    spy.mockReturnValue('meanwhile').mockImplementation(before);
    return typeof before;
  },
  call(spy, how, args) {
    try {
      const result = how === 'new' ? new spy(...args) : spy.apply(how === 'method' ? { own: 1 } : undefined, args);
      // Its rejection is looked at later.
      if (result instanceof Promise) result.catch(() => {});
      return { result };
    } catch (error) {
      return { error };
    }
  },
  when(spy, args, operations) {
    const answering = spy.whenCalledWith(...args);
    return operations.map((each) => apply(answering, each));
  },
  async within(spy, kind, waits, operations) {
    const seen = [];
    const run = () => seen.push(...operations.map((each) => apply(spy, each)));
    const result = spy.withImplementation(FAKES[kind](spy), waits ? () => Promise.resolve().then(run) : run);
    return [result instanceof Promise, await result, seen];
  },
};

const apply = (spy, [name, ...parts]) => OPERATIONS[name](spy, ...parts);

/** With each promise replaced by how it ends. */
async function settled(seen) {
  if (seen instanceof Promise) return Promise.allSettled([seen]);
  if (typeof seen !== 'object' || !seen || seen instanceof Error) return seen;
  return Promise.all(Object.entries(seen).map(async ([key, part]) => [key, await settled(part)]));
}

async function trace({ spy, inPlace }, operations) {
  const givenName = spy.getMockName();
  const steps = [];
  for (const each of operations) {
    const effect = await apply(spy, each);
    const { calls, lastCall, results, contexts, instances, invocationCallOrder: order } = spy.mock;
    const name = spy.getMockName().replace(givenName, 'its own');
    const gaps = order.map((number) => number - order[0]);
    const seen = { effect, calls, lastCall, results, contexts, instances, name, inPlace: inPlace?.() };
    steps.push(await settled({ ...seen, isInOrder: gaps.every((gap, at) => at === 0 || gap > gaps[at - 1]) }));
  }
  return steps;
}

const onMethod = (spyOn) => () => {
  const holder = { method: (...args) => ['real', ...args] };
  const spy = spyOn(holder);
  return { spy, inPlace: () => holder.method === spy };
};

it.each([
  ['a free spy', anyOperation, () => ({ spy: Spy() }), () => ({ spy: jest.fn() })],
  ['a deep spy', anyOperation, () => ({ spy: Spy.deep().a.b }), () => ({ spy: jest.fn() })],
  ['a spy with cases', withCases, () => ({ spy: Spy() }), () => ({ spy: jest.fn() })],
  [
    'a spy on a method',
    anyOperation,
    onMethod((holder) => Spy.on(holder, 'method')),
    onMethod((holder) => jest.spyOn(holder, 'method').mockImplementation()),
  ],
])('%s does what jest.fn does, whatever is done to it', (_, step, ours, theirs) =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20, size: 'max' }), async (operations) => {
      expect(await trace(ours(), operations)).toEqual(await trace(theirs(), operations));
    }),
    { seed: 30, numRuns: 150 },
  ),
);
