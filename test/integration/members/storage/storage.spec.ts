import { Spy } from 'spyswap';

const prototype = Object.getPrototypeOf(localStorage);

afterEach(() => localStorage.clear());

// The first comes before any read of the method, and the second after.
it.each([1, 2])('a spy on the prototype of a storage gets the calls (%i)', () => {
  const removeItem = Spy.on(Storage.prototype, 'removeItem');
  sessionStorage.setItem('a', '1');
  sessionStorage.removeItem('a');
  removeItem.hasCallHistory('a');
  expect(sessionStorage.getItem('a')).toBe('1');
  removeItem.restore();
  sessionStorage.removeItem('a');
  expect(sessionStorage.getItem('a')).toBe(null);
});

it.each([1, 2])('spies on a storage reach no other, and add no item (%i)', () => {
  localStorage.setItem('b', '2');
  const [setItem, getItem] = Spy.onMany(localStorage, 'setItem', 'getItem');
  localStorage.setItem('a', '1');
  sessionStorage.setItem('c', '3');
  setItem.hasCallHistory(['a', '1']);
  expect([localStorage.getItem === getItem, localStorage.getItem('b')]).toEqual([true, undefined]);
  getItem.transparent();
  expect([localStorage.getItem('b'), localStorage.length, sessionStorage.getItem('c')]).toEqual(['2', 1, '3']);
});

it('a storage is whole afterwards', () => {
  localStorage.setItem('a', '1');
  expect([localStorage.getItem('a'), Object.keys(localStorage)]).toEqual(['1', ['a']]);
  expect(Object.getPrototypeOf(localStorage)).toBe(prototype);
});
