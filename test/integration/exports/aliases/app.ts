import { noop } from '@/defaults';
import { track } from '@/hooks';
import { noop as tracking } from '@/hooks/track';
import { noop as debug } from 'logging';

export const run = (): string => [noop(), track(), tracking(), debug()].join();
