import { equal } from 'node:assert/strict';
import { mockClock } from './mock-clock';
import { stamp } from './stamp';

for (const round of [1, 2]) {
  it(`a file that never names Spy may have a helper mock for one test, round ${round}`, () => {
    equal(stamp(), 'real');
    mockClock('helper');
    equal(stamp(), 'helper');
  });
}
