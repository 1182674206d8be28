import { Spy } from 'spyswap';
import { same } from '../same';
import { user } from './use-api';

const { fetchUser } = Spy.mockModule(import('./api'), { fetchUser: async () => 'file' });
fetchUser.mockResolvedValueOnce('once for the file');

const users = async (count: number) => Promise.all(Array.from({ length: count }, () => user()));

/** Some runners shuffle, so each test must hold after any other. */
async function startsAsDeclared() {
  same(fetchUser.getMockName(), "the spy on 'fetchUser'");
  same(fetchUser.mock.results.length, 0);
  same(await users(2), ['once for the file', 'file']);
}

describe('on a module mock, what a test does ends with it', () => {
  it('a queue and a name', async () => {
    await startsAsDeclared();
    fetchUser.mockName('renamed').mockResolvedValueOnce('a').mockResolvedValueOnce('never played');
    same(await user(), 'a');
  });

  it('a reset', async () => {
    await startsAsDeclared();
    fetchUser.mockReset();
    same(await user(), undefined);
  });

  it('a restore', async () => {
    await startsAsDeclared();
    fetchUser.mockRestore();
    same(await user(), 'real');
  });

  it('an implementation whose callback is not over', async () => {
    await startsAsDeclared();
    void fetchUser.withImplementation(
      async () => 'inside',
      () => new Promise(() => {}),
    );
    same(await user(), 'inside');
  });

  it('nothing', startsAsDeclared);
});

describe('on a module mock, what a suite queues', () => {
  fetchUser.mockResolvedValueOnce('once for the suite').mockResolvedValue('suite');
  const playsAfterTheFile = async () => same(await users(3), ['once for the file', 'once for the suite', 'suite']);

  it('plays after that of the file', playsAfterTheFile);
  it('plays again in the next test', playsAfterTheFile);
});

describe('on a module mock, the cases of a suite', () => {
  fetchUser.mockReset().whenCalledWith(Spy.IGNORE).mockResolvedValueOnce('first').mockResolvedValue('rest');
  const startAnew = async () => same(await users(2), ['first', 'rest']);

  it('answer', startAnew);
  it('start anew in the next test', startAnew);
});
