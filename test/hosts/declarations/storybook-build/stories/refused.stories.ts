import './mocks-on-import';
import { Card } from './Card';

export default { title: 'refused', component: Card, tags: ['!test'] };

export const Helper = {};
