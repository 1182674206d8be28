import logger from './logger';

export const log = (): string => logger.info();
