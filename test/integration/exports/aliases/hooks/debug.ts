import { noop as shared } from '@/defaults';

export const noop = shared;
export const level = 1;
