import { Spy } from 'spyswap';
import { run } from './app';

const fake = { noop: () => 'fake' };

it('tells aliases apart behind a name that says nothing of the path', () => {
  Spy.mockModule('logging', fake);
  expect(run()).toBe('real,real,real,fake');
});

it('and behind the aliases of paths', () => {
  Spy.mockModule('@/hooks/track', fake);
  expect(run()).toBe('real,fake,fake,real');
});

it('reaches them all from their origin', () => {
  Spy.mockModule('./defaults', fake);
  expect(run()).toBe('fake,fake,fake,fake');
});
