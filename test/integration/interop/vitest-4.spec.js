import { Spy } from 'spyswap';
import { expect, it, vi } from 'vitest';

it('takes a mock of an arrow as the fake of a class', () => {
  const Thing = Spy().calls(vi.fn(() => ({ size: 1 })));
  expect(new Thing()).toEqual({ size: 1 });
});

it('differs from vi.fn where the docs say so', () => {
  const [ours, theirs] = [Spy, vi.fn].map((create) => create().mockReturnValue({ size: 1 }));
  expect(new ours()).toEqual({ size: 1 });
  expect(() => new theirs()).toThrow('mockReturnValue');

  const next = () => 'next';
  const implementations = [ours, theirs].map((spy) => spy.mockImplementationOnce(next).getMockImplementation());
  expect(implementations.map((each) => each === next)).toEqual([false, true]);
  expect([ours, theirs].map((spy) => spy.withImplementation(next, next))).toEqual([undefined, theirs]);

  const resets = [Spy.on, vi.spyOn].map((spyOn) => spyOn({ read: () => 'real' }, 'read').mockReset()());
  expect(resets).toEqual([undefined, 'real']);
  expect([Spy().calls(next), vi.fn(next)].map((spy) => spy.mockReset()())).toEqual([undefined, 'next']);
});
