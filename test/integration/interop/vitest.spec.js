import { Spy } from 'spyswap';
import { expect, it } from 'vitest';

it('passes the matchers for promises', async () => {
  const load = Spy('load').resolves('a');
  await load();
  await load.calls(async () => 'b')();
  await expect(load.rejects()()).rejects.toThrow();
  load.returns(new Promise(() => {}))();
  expect(load).toHaveResolvedWith('a');
  expect(load).toHaveNthResolvedWith(2, 'b');
  expect(load).toHaveResolvedTimes(2);
});

it('passes the matchers for order', () => {
  const [open, close] = [Spy('open'), Spy('close')];
  open(1);
  close();
  expect(open).toHaveBeenCalledExactlyOnceWith(1);
  expect(open).toHaveBeenCalledBefore(close);
  expect(open).not.toHaveBeenCalledAfter(close);
});
