import { pong } from './pong';

export const ping = () => `ping ${pong()}`;
export const side = () => 'real side';
