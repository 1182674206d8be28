import { hour } from './clock.mjs';

export const greet = () => (hour() < 12 ? 'Good morning' : 'Good evening');
