import { Spy } from 'spyswap';
import { assets } from './assets';

const [up, query] = assets();

it('replaces an SVG', () => {
  Spy.mockModule('./up.svg', { default: 'fake' });
  expect(assets()).toEqual(['fake', query, query]);
});

it('replaces a raw import, and not another with the same text', () => {
  Spy.mockModule('./q.sql?raw', { default: 'fake' });
  expect(assets()).toEqual([up, 'fake', query]);
});
