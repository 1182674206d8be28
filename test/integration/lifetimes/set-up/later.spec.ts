import { equal } from 'node:assert/strict';
import { zone } from './set-up';
import { limit, place, stamp } from './stamp';

for (const round of [1, 2]) {
  it(`the mock of a set-up file covers every test, and starts each afresh, round ${round}`, () => {
    equal([place(), stamp(), limit()].join(), 'set-up,real,1');
    zone.wasCalled(1);
    zone.returns('left over');
  });
}
