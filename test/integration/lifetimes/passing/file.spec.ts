import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { declareSharedTest } from './shared-tests';
import { limit, place, stamp } from './stamp';

const { now, zone } = Spy.mockModule('./clock', { now: () => 'file', zone: () => 'file zone', LIMIT: 2 });
zone.returns('first', 'second');
const whileLoading = stamp();

describe('a mock of the file', () => {
  const inSuiteBody = stamp();
  let inBeforeAll: string;
  beforeAll(() => void (inBeforeAll = stamp()));
  afterAll(() => equal(stamp(), 'file'));

  it('holds while the file loads, in the bodies of suites and in their hooks', () => {
    equal([whileLoading, inSuiteBody, inBeforeAll].join(), 'file,file,file');
    equal(limit(), 2);
  });

  for (const round of [1, 2]) {
    it(`starts each test with no calls and its behaviour rewound, round ${round}`, () => {
      now.wasNotCalled();
      equal([stamp(), place(), place(), place()].join(), 'file,first,second,second');
      now.returns('left over');
    });

    it(`is back after a restoreAll, round ${round}`, () => {
      equal(stamp(), 'file');
      Spy.restoreAll();
      equal([stamp(), limit()].join(), 'real,1');
    });
  }

  it('holds after an await', async () => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    equal(stamp(), 'file');
  });
});

describe('a behaviour set in a suite', () => {
  now.returns('suite');
  it('holds in that suite', () => equal(stamp(), 'suite'));

  describe('or in a beforeAll', () => {
    beforeAll(() => void now.returns('one', 'two'));
    for (const round of [1, 2]) it(`wins inside, round ${round}`, () => equal([stamp(), stamp()].join(), 'one,two'));
  });

  describe('is inherited', () => it('by a suite inside', () => equal(stamp(), 'suite')));
});

it('a test outside any suite has the behaviour of the file', () => equal(stamp(), 'file'));
declareSharedTest(it, 'file');
