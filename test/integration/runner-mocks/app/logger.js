export const log = () => 'real log';
export const level = () => 'real level';
