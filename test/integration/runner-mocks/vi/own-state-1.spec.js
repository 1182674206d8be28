import { expect, test } from 'vitest';
import { audit } from '../app/audit';
import { next } from '../app/counter';
import { log } from '../app/logger';

test('a file without mocks has its own modules, and its own mock of the set-up file', () => {
  expect([audit(), next()]).toEqual([['log of the set-up', 'real level'], 1]);
  expect(log).toHaveBeenCalledTimes(1);
});
