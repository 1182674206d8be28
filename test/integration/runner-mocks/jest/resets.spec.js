describe('resets', () => {
  beforeEach(() => {
    jest.resetModules();
    jest.dontMock('../app/api');
  });

  test('resetModules gives new modules', async () => {
    require('../app/counter').next();
    jest.resetModules();
    expect((await import('../app/counter')).next()).toBe(1);
  });
  test('doMock is not hoisted', () => {
    expect(require('../app/service').show(1)).toBe('real 1');
    jest.resetModules().doMock('../app/api', () => ({ load: () => 'later' }));
    expect(require('../app/service').show(1)).toBe('later');
  });
  test('dontMock ends it', async () => expect((await import('../app/service')).show(1)).toBe('real 1'));
  test('setMock takes the exports', async () => {
    jest.setMock('../app/api', { load: () => 'set' });
    expect((await import('../app/service')).show(1)).toBe('set');
  });
  test('a factory runs again after a reset', async () => {
    let runs = 0;
    jest.doMock('../app/api', () => ({ LIMIT: ++runs }));
    await import('../app/service');
    jest.resetModules();
    expect((await import('../app/service')).limit).toBe(2);
  });
  test('isolateModules has modules of its own, and brings the others back', () => {
    const outer = require('../app/counter');
    outer.next();
    let inner;
    jest.isolateModules(() => {
      inner = require('../app/counter');
    });
    expect([inner.next(), require('../app/counter').next()]).toEqual([1, 2]);
  });
  test('so has isolateModulesAsync', async () => {
    (await import('../app/counter')).next();
    await jest.isolateModulesAsync(async () => expect((await import('../app/counter')).next()).toBe(1));
    expect((await import('../app/counter')).next()).toBe(2);
  });
});
