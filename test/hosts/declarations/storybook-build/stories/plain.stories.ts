import { Card } from './Card';
import { shows } from './shows';

export default { title: 'plain', component: Card };

export const Real = { play: shows() };
