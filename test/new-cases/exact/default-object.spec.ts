import { Spy } from 'spyswap';
import { same } from '../same';
import { log } from './log';

describe('a default export that is an object of functions', () => {
  it('has a method mocked by name', () => {
    Spy.mockModule('./logger', 'info');
    same(log(), undefined);
  });

  it('has it mocked without names', () => {
    Spy.mockModule('./logger');
    same(log(), undefined);
  });
});
