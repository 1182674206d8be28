import 'zone.js';
import 'zone.js/testing';
import { Spy } from 'spyswap';
import { stamp } from './stamp';

// What Angular's `fakeAsync` calls.
const { fakeAsync, tick } = Reflect.get(Zone, Zone.__symbol__('fakeAsyncTest'));

describe('under Zone.js, which forbids asynchronous work inside describe', () => {
  const { now } = Spy.mockModule('./clock', 'now');

  it('a mock works with a fake clock', fakeAsync(() => {
    now.returns('late');
    setTimeout(stamp, 1000);
    tick(1000);
    expect(now.getCallCount()).toBe(1);
  }));
});
