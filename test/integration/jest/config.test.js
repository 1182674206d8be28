const { execFileSync } = require('node:child_process');
const { ROOT } = require('../../../scripts/install');
const { withSpyswap, createTransformer } = require('../../../dist/jest.cjs');

const OWN = require.resolve('../../../dist/jest.cjs');
const around = (transformer, options) => [OWN, { ...options, transformer }];

describe('withSpyswap', () => {
  it('wraps each transformer, and changes nothing else', () => {
    const config = Object.freeze({ bail: 1, transform: Object.freeze({ a: 'one', b: ['two', { x: 1 }] }) });
    expect(withSpyswap(config, { isolate: true })).toEqual({
      bail: 1,
      transform: { a: around('one', { isolate: true }), b: around(['two', { x: 1 }], { isolate: true }) },
    });
  });

  it("wraps Jest's default, but adds nothing to a transform that is switched off", () => {
    expect(withSpyswap({}).transform).toEqual({ '\\.[jt]sx?$': around('babel-jest') });
    expect(withSpyswap({ transform: {} }).transform).toEqual({});
  });

  it('wraps none twice', () => {
    const once = withSpyswap({ transform: { a: 'one', b: 'spyswap/jest' } });
    expect(once.transform.b).toBe('spyswap/jest');
    expect(withSpyswap(once)).toEqual(once);
  });

  it('takes a function, a promise, and projects', async () => {
    const config = { projects: ['./other', { transform: { a: 'one' } }] };
    const { projects } = await withSpyswap(async () => config)();
    expect(projects).toEqual(['./other', { transform: { a: around('one') } }]);
    expect((await withSpyswap(Promise.resolve(config))).projects).toEqual(projects);
  });

  it("puts a preset's transformers behind the configuration's own, as Jest does", () => {
    const config = { rootDir: 'test/hosts', preset: 'ts-jest', transform: { a: 'one' } };
    const script = `JSON.stringify(require('spyswap/jest').withSpyswap(${JSON.stringify(config)}).transform)`;
    const transform = JSON.parse(execFileSync(process.execPath, ['--print', script], { cwd: ROOT, encoding: 'utf8' }));
    expect(Object.values(transform)).toEqual([around('one'), around(['ts-jest', {}])]);
  });

  it.each([
    [[undefined], "invalid configuration for spyswap/jest: expected Jest's configuration"],
    [[{}, { transformer: 'a' }], "unknown option 'transformer' for withSpyswap"],
    [[{ preset: 'no-such-preset' }], "cannot find the preset 'no-such-preset'"],
  ])('refuses %j', (args, message) => expect(() => withSpyswap(...args)).toThrow(message));
});

it.each([
  ['@swc/jest', "invalid options for spyswap/jest: expected an object, got '@swc/jest'"],
  [{ transform: 'a' }, "unknown option 'transform' for spyswap/jest. The options are transformer, include"],
  [{ transformer: { process() {} } }, "invalid option 'transformer' for spyswap/jest: expected a package or a path"],
  [{ transformer: ['a', 'b'] }, "got [ 'a', 'b' ]"],
  [{ transformer: [] }, "invalid option 'transformer'"],
  [{ transformer: 'ms' }, "'ms', which spyswap/jest wraps, is no transformer"],
  [{ hoist: 1 }, "invalid option 'hoist' for spyswap/jest"],
])('spyswap/jest refuses the options %j', (options, message) =>
  expect(() => createTransformer(options)).toThrow(message),
);
