import fs, { existsSync, promises } from 'node:fs';
import { service } from './service';

export const look = (): unknown[] => [existsSync('.'), fs.existsSync('.'), promises.stat('.'), fs.constants.R_OK];
export const useService = (): unknown[] => [service.files.existsSync('.'), service.out.write(''), service.emit('a')];
