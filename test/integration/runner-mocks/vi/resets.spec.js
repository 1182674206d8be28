import { beforeEach, describe, expect, test, vi } from 'vitest';

describe('resets', () => {
  beforeEach(() => {
    vi.resetModules();
  });

  test('resetModules gives new modules', async () => {
    (await import('../app/counter')).next();
    vi.resetModules();
    expect((await import('../app/counter')).next()).toBe(1);
  });
  test('doMock takes a factory that waits', async () => {
    vi.doMock('../app/api', async () => {
      await new Promise((resolve) => setTimeout(resolve));
      return { load: () => 'later', LIMIT: 1 };
    });
    expect((await import('../app/service')).show(1)).toBe('later');
  });
  test('doUnmock ends it', async () => {
    vi.doUnmock('../app/api');
    expect((await import('../app/service')).show(1)).toBe('real 1');
  });
  test('a reset keeps what a factory has made', async () => {
    let runs = 0;
    vi.doMock('../app/api', () => ({ LIMIT: ++runs }));
    await import('../app/service');
    vi.resetModules();
    expect((await import('../app/service')).limit).toBe(1);
  });
});
