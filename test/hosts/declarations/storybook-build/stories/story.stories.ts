import { Spy } from 'spyswap';
import { Card } from './Card';
import { today } from './clock';
import { prices } from './prices';
import { shows } from './shows';

const billing = Spy.watchModule('./billing', 'plan');

export default { title: 'story', component: Card, tags: ['autodocs'] };

export const InBeforeEach = {
  beforeEach() {
    Spy.mockModule('./users', { userName: () => 'Grace' });
    Spy.on(prices, 'format').returns('free');
  },
  play: shows({ user: 'Grace', price: 'free' }),
};

export const InLoader = {
  loaders: [
    async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      Spy.mockModule('./users', { userName: () => 'Linus' });
    },
  ],
  play: shows({ user: 'Linus' }),
};

export const InPlay = {
  async play(context: { canvasElement: HTMLElement }) {
    await shows()(context);
    Spy.mockModule('./clock', { today: () => 'Friday' });
    if (today() !== 'Friday') throw new Error("The preview's mock has won over the story's.");
  },
};

export const Behaviour = {
  beforeEach: () => void billing.plan.returns('gold'),
  play: shows({ plan: 'gold' }),
};

export const Unmocked = { play: shows() };
