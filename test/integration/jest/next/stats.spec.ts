import { Spy } from 'spyswap';
import { stats } from '@/stats';

jest.mock('./lib/user', () => ({ nameOf: () => 'by Jest' }));
Spy.replaceModule('@/lib/db', () => ({ count: () => 9 }));

it('replaces by such an alias, beside jest.mock', () => expect(stats()).toBe('by Jest: 9'));
