/** The code under test of all specs here. */
module.exports = {
  'same.ts': `export function same(actual: unknown, expected: unknown) {
    const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
    if (a !== b) throw new Error('expected ' + b + ', got ' + a);
  }`,
  'db.ts': `export const TABLE = 'real';
    export function query() { return 'real'; }
    export class Pool { size() { return 0; } }
    export default { connect() {} };
    throw new Error('the real db has run');`,
  'store/index.ts': `export * from '../db';`,
  'users.ts': `import client, { query, TABLE, Pool } from './db';
    import * as db from './db';
    import { query as throughBarrel } from './store/index';
    export const atLoad = TABLE;
    export const now = () => TABLE;
    export const routes = () => [query(), db.query(), throughBarrel()];
    export const pool = () => Pool;
    export const whole = () => client;
    export const later = async () => (await import('./db')).query();`,
  'clock.ts': `let ticks = 0; export const tick = () => ++ticks; export const now = () => 'real'; export const ZONE = 'real';`,
  'stamp.ts': `import { now, ZONE } from './clock';
    export const atLoad = now(); export const kept = { now };
    export const stamp = () => now(); export const zone = () => ZONE;`,
  'ping.ts': `import { pong } from './pong'; export const ping = () => 'real'; export const viaPong = () => pong();`,
  'pong.ts': `import { ping } from './ping'; export const pong = () => ping();`,
  'system.ts': `import os, { hostname } from 'os'; import { hostname as prefixed } from 'node:os';
    export const names = () => [hostname(), prefixed(), os.hostname()];`,
  'mailer.ts': `export default class Mailer { send() { return 'real'; } }`,
  'sign-up.ts': `import Mailer from './mailer'; export const signUp = () => new Mailer().send();`,
  'broken.ts': `export const run = () => 1; throw new Error('it cannot load');`,
  'config.ts': `export const url = process.env.ABOVE_MOCK; export const connect = () => 'real';`,
  'target.ts': `import { connect, url } from './config'; export const target = () => [url, connect()];`,
};
