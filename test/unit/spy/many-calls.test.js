import { Spy } from 'spyswap';

const range = (length) => Array.from({ length }, (_, index) => index);

test('a spy keeps each of many calls, whatever the number of its arguments and whenever they are read', () => {
  const spy = Spy().calls((...args) => args.length);
  const calls = range(12_000).map((index) => range(index === 3000 ? 40_000 : index % 7).fill(index || undefined));
  calls.forEach((args, index) => {
    spy(...args);
    if (index === 2 || index === 50) expect(spy.getAllCallArguments()).toHaveLength(index + 1);
  });
  expect(spy.getAllCallArguments()).toStrictEqual(calls);
  expect(spy.mock.results.map(({ value }) => value)).toEqual(calls.map(({ length }) => length));
});

test.each([false, true])('a call gets its result after the many calls within it (read meanwhile: %p)', (reads) => {
  const spy = Spy().calls((depth) => {
    if (reads && depth === 20) spy.getAllCallArguments();
    return depth === 0 ? 0 : spy(depth - 1) + 1;
  });
  spy(50);
  expect(spy.mock.results).toEqual(range(51).map((index) => ({ type: 'return', value: 50 - index })));
});
