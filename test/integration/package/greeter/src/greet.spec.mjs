import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Spy } from 'spyswap';
import { greet } from './greet.mjs';

const clock = Spy.mockModule('./clock.mjs', 'hour');

it('greets by the mocked hour', () => {
  clock.hour.returns(9, 20);
  assert.deepEqual([greet(), greet()], ['Good morning', 'Good evening']);
});

it('starts the next test afresh', () => clock.hour.wasNotCalled());
