/* eslint-disable @typescript-eslint/no-unused-vars -- `using` needs a name */
import { Spy } from 'spyswap';
import { bell, open } from './doors';
import { same } from './same';

describe('using', () => {
  it('ends a spy with its block', () => {
    {
      using _ring = Spy.on(bell, 'ring').returns('fake');
      same(bell.ring(), 'fake');
    }
    same(bell.ring(), 'real');
  });

  it('ends the mocks of a module and of an object, persistent or not', () => {
    {
      using doors = Spy.mockModule('./doors', { open: () => 'fake' });
      using _bell = Spy.mock(bell, 'ring');
      doors.open.configure({ persistent: true });
      same([open(), bell.ring(), Object.keys(doors)], ['fake', undefined, ['open']]);
    }
    same([open(), bell.ring()], ['real', 'real']);
  });

  it('ends an automock', () => {
    {
      using _doors = Spy.automockModule('./doors');
      same([open(), bell.ring()], [undefined, undefined]);
    }
    same([open(), bell.ring()], ['real', 'real']);
  });

  describe('in the body of a suite', () => {
    using _doors = Spy.mockModule('./doors', 'open');
    using _bell = Spy.mock(bell, 'ring');
    const inBody = open();

    it('ends the mocks for good', () => same([inBody, open(), bell.ring()], [undefined, 'real', 'real']));
  });
});
