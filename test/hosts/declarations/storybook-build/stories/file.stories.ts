import { Spy } from 'spyswap';
import { Card } from './Card';
import { shows } from './shows';

const users = Spy.mockModule('./users', { userName: () => 'Ada' });

export default { title: 'file', component: Card, tags: ['autodocs'] };

export const First = { play: shows({ user: 'Ada' }) };

export const CountsItsOwnCalls = { play: () => users.userName.wasCalled(1) };
