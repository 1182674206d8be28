import { expect, it } from 'bun:test';
import { Spy } from 'spyswap';

it("takes Bun's matchers inside facts, and lends its markers to toEqual", () => {
  const save = Spy('save');
  save(1, { id: 'a', size: 2 });
  save.wasCalledWith(expect.any(Number), expect.objectContaining({ id: expect.stringContaining('a') }));
  expect(() => save.wasCalledWith(expect.any(String))).toThrow('asymmetric matcher failed [1 != ExpectAny]');
  expect({ id: 2 }).toEqual({ id: Spy.COMPARE((id) => id > 1) });
});
