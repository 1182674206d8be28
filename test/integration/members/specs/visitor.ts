import { unlock } from './gate';

export const whileLoading = unlock();
export const visit = (): unknown => unlock();
