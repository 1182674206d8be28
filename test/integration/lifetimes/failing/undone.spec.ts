import { equal } from 'node:assert/strict';
import { Spy } from 'spyswap';
import { limit, stamp } from './stamp';

const mailer = { send: () => 'sent' };
const mockEverything = (): void => {
  Spy.mockModule('./clock', { now: () => 'fake', LIMIT: 2 });
  Spy.on(mailer, 'send');
};
const isReal = (): void => equal([stamp(), limit(), mailer.send()].join(), 'real,1,sent');

describe('mocks are undone', () => {
  it('FAILS by throwing', () => {
    mockEverything();
    throw new Error('on purpose');
  });
  it('after a test that throws', isReal);

  it('FAILS by rejecting', async () => {
    await null;
    mockEverything();
    throw new Error('on purpose');
  });
  it('after a test that rejects', isReal);

  it('FAILS by timing out', () => {
    mockEverything();
    return new Promise((resolve) => setTimeout(resolve, 3000));
  });
  it('after a test that times out', isReal);
});

describe('a suite whose afterAll', () => {
  Spy.mockModule('./clock', { now: () => 'fake' });
  afterAll(() => {
    throw new Error('on purpose');
  });
  it('will throw', () => equal(stamp(), 'fake'));
});

describe('the next suite', () => it('sees the real module', isReal));
