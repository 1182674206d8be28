import electron from 'electron';
import data from './data.json';

const dep = require('./dep.cjs');
const { f, LIMIT } = require('./dep.cjs');
const whole = require('./whole.cjs');

export const version = (): string => data.version;
export const calls = (): string[] => [dep.f(), f(), require('./dep.cjs').f()];
export const limits = (): number[] => [dep.LIMIT, LIMIT];
export const callWhole = (): string => whole();
export const binary = (): unknown => electron;
