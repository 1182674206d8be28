import { Spy } from 'spyswap';
import { same } from '../same';
import { mode, page, people, report } from './app';

describe('a mock replaces the export that it names', () => {
  it('and not the same function in another module', () => {
    Spy.mockModule('./analytics', { track: () => 'tracked' });
    same(report(), ['tracked', 'noop']);
  });

  it('and not the same array in another module', () => {
    Spy.mockModule('./analytics', { ADMINS: ['root'] });
    same(people(), [['root'], []]);
  });

  it('where a barrel passes it on under the name of its twin', () => {
    Spy.mockModule('./button', { default: () => 'fake' });
    same(page(), 'fake');
  });

  it('with whatever a getter gives now', () => {
    let flag = false;
    Spy.mockModule('./flags', {
      get isDev() {
        return flag;
      },
    });
    same(mode(), false);
    flag = true;
    same(mode(), true);
  });
});
