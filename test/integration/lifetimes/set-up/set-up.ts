import { Spy } from 'spyswap';

export const { zone } = Spy.mockModule('./clock', { zone: () => 'set-up' });
