import { log } from '../app/logger';

let hookRuns = 0;
beforeEach((done) => {
  hookRuns++;
  done();
});

test('a top-level hook runs for this file alone', () => expect(hookRuns).toBe(1));
test('the factory of a set-up file runs for each file', () => {
  log();
  expect(log).toHaveBeenCalledTimes(1);
  expect(jest.requireActual('../app/logger').log()).toBe('real log');
});
