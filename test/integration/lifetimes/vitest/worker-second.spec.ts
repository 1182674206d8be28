import { expect, test } from 'vitest';
import { stamp } from './stamp';
import { bell, mocked } from './worker-fixture';

mocked('a fixture of the worker holds in the second file', ({ ring }) => {
  expect(bell.ring()).toBe('worker');
  ring.wasCalled(1);
});

test('and those of other files do not', () => expect(stamp()).toBe('real'));
