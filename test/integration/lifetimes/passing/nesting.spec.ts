import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { mockClock } from './mock-clock';
import { declareSharedTest } from './shared-tests';
import { limit, stamp } from './stamp';

describe('an outer mock', () => {
  const outer = Spy.mockModule('./clock', { now: () => 'outer', LIMIT: 2 });

  describe('and an inner one', () => {
    Spy.mockModule('./clock', { now: () => 'inner', LIMIT: 3 });
    it('the inner one wins', () => {
      equal([stamp(), limit()].join(), 'inner,3');
      outer.now.wasNotCalled();
    });
    it('and that of a test wins over both, until it is restored', async () => {
      await null;
      const { now } = mockClock('test');
      equal(stamp(), 'test');
      now.restore();
      equal(stamp(), 'inner');
    });
    declareSharedTest(it, 'inner');
  });

  describe('returns', () => it('beside the inner suite', () => equal([stamp(), limit()].join(), 'outer,2')));

  describe('declared in a beforeAll', () => {
    beforeAll(async () => {
      await null;
      mockClock('before all');
    });
    for (const round of [1, 2]) it(`lasts for the suite, round ${round}`, () => equal(stamp(), 'before all'));
  });

  describe('declared in a beforeEach', () => {
    let mock: ReturnType<typeof mockClock>;
    beforeEach(() => {
      equal(stamp(), 'outer');
      mock = mockClock('before each');
    });
    afterEach(() => void mock.now.wasCalled(1));
    for (const round of [1, 2]) it(`lasts through the afterEach, round ${round}`, () => equal(stamp(), 'before each'));
  });
});

describe('a suite beside it', () => {
  beforeAll(() => equal(stamp(), 'real'));
  it('sees the real module', () => equal([stamp(), limit()].join(), 'real,1'));
  declareSharedTest(it, 'real');
});
