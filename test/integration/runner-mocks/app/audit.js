import { level, log } from './logger';

export const audit = () => [log(), level()];
