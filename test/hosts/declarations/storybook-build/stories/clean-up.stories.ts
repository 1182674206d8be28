import { Spy } from 'spyswap';
import { expect } from 'storybook/test';
import { plan } from './billing';

const billing = Spy.mockModule('./billing', { plan: () => 'of the file' });
const seenByCleanUps = new Set<string>();

export default {
  title: 'clean-up',
  render: () => null,
  beforeEach() {
    billing.plan.returns('of the story');
    return () => void seenByCleanUps.add(plan());
  },
};

export const First = { play: () => billing.plan.wasNotCalled() };

export const Second = {
  beforeEach: () => void billing.plan.returns('of the second story'),
  async play() {
    billing.plan.wasNotCalled();
    await expect([...seenByCleanUps].filter((seen) => !seen.endsWith('story'))).toEqual([]);
  },
};
