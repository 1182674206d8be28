import { Spy } from 'spyswap';
import { expectLog } from './store';

const free = Spy();

describe('a suite whose afterEach drops the hook', () => {
  Spy.setup({ afterEach: () => {} });

  it('makes a call', () => void free('kept'));
  it('gets no clean-up', () => free.hasCallHistory('kept'));
});

describe('a later suite', () => {
  it('makes a call', () => void free('forgotten'));
  it('gets the clean-up', () => free.wasNotCalled());
});

describe("a suite that hands over the runner's own hooks", () => {
  Spy.setup({ beforeEach, afterEach });
  const counts: number[] = [];
  const count = () => void counts.push(free.getCallCount());
  beforeEach(count);
  afterEach(count);

  it('makes a call', () => void free());
  it('is cleaned up after its own afterEach, as ever', () => expectLog(counts, [0, 1, 0]));
});
