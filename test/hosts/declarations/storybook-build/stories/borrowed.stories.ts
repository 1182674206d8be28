import { Card } from './Card';
import { First } from './file.stories';
import { shows } from './shows';

export default { title: 'borrowed', component: Card };

export const WithoutTheOthersMocks = { ...First, play: shows() };
