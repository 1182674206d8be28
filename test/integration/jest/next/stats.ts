import { count } from '@/lib/db';
import { nameOf } from '@/lib/user';

export const stats = (): string => `${nameOf(1)}: ${count()}`;
