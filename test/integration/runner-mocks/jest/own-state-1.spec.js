import { log } from '../app/logger';

test('the factory of a set-up file runs for each file', () => {
  log();
  expect(log).toHaveBeenCalledTimes(1);
  expect(jest.requireActual('../app/logger').log()).toBe('real log');
});
