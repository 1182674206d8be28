import * as modules from 'node:module';
import { EOL, type } from 'node:os';

const load = modules.createRequire(`${process.cwd()}/`);
const os = load('node:os');
const { release } = load('node:os');

export const lineEnd = (): string => EOL;
export const imported = (): string => type();
export const required = (): string[] => [os.release(), release()];
