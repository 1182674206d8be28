import { LIMIT, now, zone } from './clock';

export const stamp = (): string => now();
export const place = (): string => zone();
export const limit = (): number => LIMIT;
