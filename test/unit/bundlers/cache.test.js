import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DiskCache, cacheFolder, digest } from '../../../bundlers/compile/cache';

const LIMIT = 256 * 1024;
let folder;

beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'spyswap-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const size = () => readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
const holds = (cache, name) => cache.remember(digest(name), () => 'missed') !== 'missed';
const age = (name) => utimesSync(join(folder, name), 1000, 1000);

function fill(cache, count, check = () => {}) {
  for (let n = 0; n < count; n++) {
    cache.remember(digest(`filler ${n}`), () => 'x'.repeat(8000));
    check();
  }
}

test('a value is made once, also when it is null', () => {
  const create = jest.fn(() => null);
  expect(new DiskCache(folder).remember(digest('a'), create)).toBe(null);
  expect(new DiskCache(folder).remember(digest('a'), create)).toBe(null);
  expect(create).toHaveBeenCalledTimes(1);
});

test('a failure is not remembered', () => {
  const fail = () => JSON.parse('{');
  expect(() => new DiskCache(folder).remember(digest('a'), fail)).toThrow(SyntaxError);
  expect(readdirSync(folder)).toEqual([]);
});

test('the folder stays within its bound, in one long run', () => {
  fill(new DiskCache(folder, LIMIT), 100, () => expect(size()).toBeLessThanOrEqual(LIMIT));
  expect(size()).toBeGreaterThan(LIMIT / 2);
});

test('the folder stays within its bound, over many short runs', () => {
  for (let run = 0; run < 60; run++) new DiskCache(folder, LIMIT).remember(digest(`${run}`), () => 'x'.repeat(8000));
  expect(size()).toBeLessThanOrEqual(LIMIT);
});

test("what goes first is the oldest entry and a killed run's draft, and never another program's file", () => {
  const cache = new DiskCache(folder, LIMIT);
  const draft = `${digest('killed')}.1.tmp`;
  cache.remember(digest('old'), () => 1);
  for (const name of [draft, 'notes.txt']) writeFileSync(join(folder, name), 'text');
  [digest('old'), draft, 'notes.txt'].forEach(age);
  fill(cache, 40);
  expect(readdirSync(folder).filter((name) => name.includes('.'))).toEqual(['notes.txt']);
  expect([holds(cache, 'filler 39'), holds(cache, 'old')]).toEqual([true, false]);
});

test('a value too large to keep is still returned', () => {
  const value = 'x'.repeat(LIMIT);
  expect(new DiskCache(folder, LIMIT).remember(digest('a'), () => value)).toBe(value);
  expect(readdirSync(folder)).toEqual([]);
});

test("the folder is in the nearest package's node_modules", () => {
  mkdirSync(join(folder, 'src/deep'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  expect(cacheFolder(join(folder, 'src/deep'))).toBe(join(folder, 'node_modules/.cache/spyswap'));
});
