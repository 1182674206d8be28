import { describe, expect, test, vi } from 'vitest';
import { limit, show, store } from '../app/service';
import { value } from '../app/explodes';
import { now, zone } from '../app/clock';
import { next } from '../app/counter';
import { read } from '../app/store';
import { ping, side } from '../app/ping';

const { load } = vi.hoisted(() => ({ load: vi.fn(() => 'mock') }));

vi.mock('../app/api', async (importOriginal) => ({ ...(await importOriginal()), LIMIT: 3, load }));
vi.mock(import('../app/explodes'), () => ({ value: 'mock' }));
vi.mock('../app/clock', async () => {
  const actual = await vi.importActual('../app/clock');
  const { now } = await import('../app/__mocks__/clock');
  return { ...actual, now };
});
vi.mock('../app/ping', async (importOriginal) => ({ ...(await importOriginal()), side: () => 'mock side' }));

test('vi.hoisted runs ahead of the factories', () => {
  expect([limit, show(1)]).toEqual([3, 'mock']);
  expect(load).toHaveBeenCalledWith(1);
});
test('importOriginal gives the real module', () => expect(store()).toBe('real save'));
test('a module may be named by import()', () => expect(value).toBe('mock'));
test('a factory may import', () => expect([now(), zone()]).toEqual(['now from the folder', 'real zone']));
test('importActual works in a test', async () => expect((await vi.importActual('../app/api')).LIMIT).toBe(10));
test('a module in a cycle can be mocked', () => expect([ping(), side()]).toEqual(['ping pong', 'mock side']));
test('the file has its own modules', () => expect(next()).toBe(1));

describe('in a suite', () => {
  vi.mock('../app/store', () => ({ read: () => `nested ${load()}` }));

  test('vi.mock is hoisted all the same', () => expect(read()).toBe('nested mock'));
});
