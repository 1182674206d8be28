import { Spy } from 'spyswap';
import { label } from './basket.svelte';

const prices = Spy.mockModule('../prices', 'format');

it('mocks in a test file that has runes', () => {
  let text = $state('a');
  prices.format.calls(() => text);
  text = 'b';
  expect(label()).toBe('b');
});
