import { equal } from 'node:assert/strict';
import { limit, place, stamp } from './stamp';

const check = (): void => equal([stamp(), place(), limit()].join(), 'real,real zone,1');

it('a file without mocks sees the real module at top level', check);
describe('a file without mocks', () => {
  beforeAll(check);
  it('sees the real module in a suite', check);
});
