import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

const door = { open: () => 'real' };
const { now } = Spy.mockModule('./clock', { now: () => 'file' });
let attempts = 0;

if (typeof jest !== 'undefined') jest.retryTimes(2);

it('each attempt starts afresh', () => {
  equal(`${stamp()} ${door.open()}`, 'file real');
  now.wasCalled(1);
  now.returns('left over');
  Spy.on(door, 'open');
  equal(++attempts, 3);
});
