import { Spy } from 'spyswap';
import { label, LIMIT } from './basket.svelte';
import Cart from './Cart.svelte';
import FakeAvatar from './FakeAvatar.svelte';
import Profile from './Profile.svelte';
import { render } from './render';

Spy.mockModule('../prices', { total: () => 1 });

it('reaches <script module>, <script> and the markup', () => {
  Spy.mockModule('../prices', { total: () => 2, format: () => 'one', CURRENCY: 'USD' });
  expect(render(Cart).textContent).toBe('1 2 one USD');
});

it('reaches a module with runes, and mocks its exports', () => {
  Spy.mockModule('../prices', { format: () => 'one' });
  Spy.mockModule('./basket.svelte', { LIMIT: 9 });
  expect([label(), LIMIT]).toEqual(['one', 9]);
});

it('leaves a child out, and records its props', () => {
  const avatar = Spy.mockModule('./Avatar.svelte', 'default');
  expect(render(Profile).textContent).toBe('');
  avatar.default.wasCalledWith(Spy.IGNORE, { name: 'Ada' });
});

it('takes a component for a child', () => {
  Spy.mockModule('./Avatar.svelte', { default: FakeAvatar });
  expect(render(Profile).textContent).toBe('fake Ada');
});

it('is real afterwards', () => {
  expect([render(Profile).textContent, render(Cart).textContent]).toEqual(['real Ada', '1 1 1.00 EUR']);
});
