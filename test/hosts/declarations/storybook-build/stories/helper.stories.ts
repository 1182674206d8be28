import { Card } from './Card';
import { shows } from './shows';
import { signIn } from './sign-in';

signIn('Alan');

export default { title: 'helper', component: Card };

export const CalledAtTheTop = { play: shows({ user: 'Alan' }) };
