import { describe, expect, test, vi } from 'vitest';
import * as api from '../app/api';
import { show, store } from '../app/service';

describe('spyOn of a namespace', () => {
  test('calls through, and sees the importers', () => {
    const spy = vi.spyOn(api, 'load');
    expect(show(1)).toBe('real 1');
    expect(spy).toHaveBeenCalledWith(1);
    expect(api.load).toBe(spy);
    expect(vi.spyOn(api, 'load')).toBe(spy);
    spy.mockReturnValue('mock');
  });
  test('lasts until it is restored', () => {
    expect([show(1), store()]).toEqual(['mock', 'real save']);
    api.load.mockRestore();
    expect([show(1), api.load(2)]).toEqual(['real 1', 'real 2']);
  });
  test('ends with restoreAllMocks, and can start again', () => {
    vi.spyOn(api, 'save').mockReturnValue('first');
    vi.restoreAllMocks();
    expect(store()).toBe('real save');
    vi.spyOn(api, 'save').mockReturnValue('second');
    expect(store()).toBe('second');
  });
  test('refuses what is no function', () => expect(() => vi.spyOn(api, 'LIMIT')).toThrow());
});
