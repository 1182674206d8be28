import { side } from './ping';

export const pong = () => 'pong';
export const otherSide = () => side();
