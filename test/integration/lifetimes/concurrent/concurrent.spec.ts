import { equal, match } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { place, stamp } from './stamp';

/** Lets two tests wait for each other, so that they overlap for certain. */
function meeting(): () => Promise<void> {
  let arrived = 0;
  let open: () => void;
  const both = new Promise<void>((resolve) => (open = resolve));
  return () => (++arrived === 2 && open(), both);
}

describe('concurrent tests that mock different exports', () => {
  const meet = meeting();
  it.concurrent('the first ends early', async () => {
    Spy.mockModule('./clock', { now: () => 'first' });
    await meet();
    equal(stamp(), 'first');
  });
  it.concurrent('the second keeps its mock and its calls', async () => {
    const { zone } = Spy.mockModule('./clock', { zone: () => 'second' });
    place();
    await meet();
    await new Promise((resolve) => setTimeout(resolve, 50));
    equal([stamp(), place()].join(), 'real,second');
    zone.wasCalled(2);
  });
});

for (const when of ['at once', 'after an await']) {
  describe(`concurrent tests that mock the same export ${when}`, () => {
    const [started, tried] = [meeting(), meeting()];
    const errors: string[] = [];
    for (const name of ['one', 'other']) {
      it.concurrent(`the ${name} sees that one of the two is refused`, async () => {
        if (when !== 'at once') await started();
        try {
          Spy.mockModule('./clock', 'now');
        } catch (error) {
          errors.push((error as Error).message);
        }
        await tried();
        equal(errors.length, 1);
        match(errors[0], /two concurrent tests mock 'now' of '.\/clock'/);
      });
    }
  });
}

describe('afterwards', () => it('nothing is left', () => equal([stamp(), place()].join(), 'real,real zone')));
