import { Spy } from 'spyswap';
import { Card } from './Card';
import { shows } from './shows';

Spy.replaceModule('./billing', () => ({ plan: () => 'replaced' }));

export default { title: 'replaced', component: Card, tags: ['autodocs'] };

export const KeepsThePreviewsContext = { play: shows({ plan: 'replaced' }) };
