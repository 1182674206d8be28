import { Spy } from 'spyswap';

it('ends with a using block', () => {
  const holder = { read: () => 'real' };
  {
    using spy = Spy.on(holder, 'read').returns('fake');
    expect([holder.read(), spy.getCallCount()]).toEqual(['fake', 1]);
  }
  expect(holder.read()).toBe('real');
});

it('does so too under a polyfill that came after the package', () => {
  const before = Object.getOwnPropertyDescriptor(Symbol, 'dispose');
  if (!before) Object.defineProperty(Symbol, 'dispose', { value: Symbol('polyfill') });
  const holder = { read: () => 'real' };
  {
    using spy = Spy.on(holder, 'read');
    spy.wasNotCalled();
  }
  expect(holder.read()).toBe('real');
});
