import { Spy } from 'spyswap';

Spy.mockModule('./users', { userName: () => 'everyone' });
