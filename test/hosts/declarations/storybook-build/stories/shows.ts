import { expect } from 'storybook/test';

/** A play function that checks the card, which is real but for the preview's mock and what is given here. */
export const shows =
  ({ user = 'real user', day = 'Monday', plan = 'real plan', price = '5 cents' } = {}) =>
  async ({ canvasElement }: { canvasElement: HTMLElement }) => {
    const card = canvasElement.querySelector('.card') as HTMLElement;
    await expect(card.textContent).toBe(`Hello, ${user}, ${day}, dark, ${plan}, ${price}`);
    await expect(getComputedStyle(card).borderTopWidth).toBe('3px');
  };
