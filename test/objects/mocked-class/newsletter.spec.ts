import { Spy } from 'spyswap';
import { createSpyFromClass } from 'spyswap/auto-spies';
import { same } from '../checks';
import { Mailer } from './mailer';
import { publish } from './newsletter';

const mailer = createSpyFromClass(Mailer);
Spy.mockModule('./mailer', { Mailer: () => mailer });

describe('a mocked class export', () => {
  async function publishOnce() {
    mailer.send.calledWith('news').resolveWith('sent');
    same(await publish('news'), 'sent');
    mailer.send.hasCallHistory('news');
  }
  it('hands out a class spy to a module that constructs it while loading', publishOnce);
  it('does so in each test, which starts with no calls', publishOnce);

  it('can itself be made into a class spy', () => {
    same(Object.keys(createSpyFromClass(Mailer)), ['send', 'accessorSpies']);
  });
});
