import { Spy } from 'spyswap';

export const mockClock = (time: string) => Spy.mockModule('./clock', { now: () => time });
