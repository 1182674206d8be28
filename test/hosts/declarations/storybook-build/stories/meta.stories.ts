import { Card } from './Card';
import { shows } from './shows';
import { signIn } from './sign-in';

export default { title: 'meta', component: Card, beforeEach: () => signIn('Edsger') };

export const FromMeta = { play: shows({ user: 'Edsger' }) };

export const Overruled = { beforeEach: () => signIn('Barbara'), play: shows({ user: 'Barbara' }) };
