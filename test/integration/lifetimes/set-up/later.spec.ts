import { equal } from 'node:assert/strict';
import { zone } from './set-up';
import { place, stamp } from './stamp';

for (const round of [1, 2]) {
  it(`the mock of a set-up file covers every test, and starts each afresh, round ${round}`, () => {
    equal([place(), stamp()].join(), 'set-up,real');
    zone.wasCalled(1);
    zone.returns('left over');
  });
}
