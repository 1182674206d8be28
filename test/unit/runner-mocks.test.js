import { transformSync } from '@babel/core';
import ts from 'typescript';
import babelPlugin from '../../babel-plugin/index';
import transformer, { factory } from '../../transformer/index';

const options = { runnerMocks: true };
const filename = 'a.test.js';

/** Each takes the source, and `commonjs`, `jest` or `jest-esm` for where the output is to run. */
const COMPILERS = {
  Babel(code, host, given = options) {
    const caller = { name: host === 'commonjs' ? 'other' : 'babel-jest', supportsStaticESM: host === 'jest-esm' };
    const presets = [['@babel/preset-env', { targets: { node: 'current' } }]];
    return transformSync(code, { filename, configFile: false, caller, presets, plugins: [[babelPlugin, given]] }).code;
  },
  TypeScript(code, host, given = options) {
    const module = host === 'jest-esm' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
    const ours =
      host === 'commonjs'
        ? transformer(undefined, given, { ts })
        : factory({ configSet: { compilerModule: ts } }, given);
    const compilerOptions = { module, target: ts.ScriptTarget.ES2022 };
    return ts.transpileModule(code, { fileName: filename, compilerOptions, transformers: { before: [ours] } })
      .outputText;
  },
};

const REFUSED = [
  ['a computed specifier', 'jest.mock(\nname + 1);', 'jest.mock: its specifier is computed', '2:1'],
  ['one in a chain', 'jest.resetModules().doMock(\n`./${name}`);', 'jest.doMock: its specifier is computed', '2:1'],
  ['one under another name', "import { vi as v } from 'vitest';\nv.mock(name);", 'vi.mock: its specifier', '2:8'],
  ['one through an alias', 'const j = jest;\nj.requireActual(name);', 'jest.requireActual: its specifier', '2:17'],
  ['a method in a pattern', 'const {\nmock } = jest;', 'jest.mock: it is passed on', '2:1'],
  ['a method as a value', 'names.forEach(\nvi.doMock);', 'vi.doMock: it is passed on', '2:1'],
  ['a computed method', "\njest[name]('./a');", 'jest[…]: the method is computed', '2:1'],
  ['an automock of everything', '\njest.enableAutomock();', 'jest.enableAutomock: only the modules', '2:1'],
  ['a nested vi.hoisted', "it('a', () => {\nvi.hoisted(() => 1); });", 'vi.hoisted: it is in a function', '2:1'],
  [
    'a mock below a load',
    "it('a', () => { require('./a');\njest.mock('./a'); });",
    'jest.mock: Jest would move',
    '2:1',
  ],
  [
    'a factory that the imports cannot wait for',
    "import { a } from './a'; a(); vi.mock('./a', async () => {\nawait pause(); return {}; });",
    "vi.mock('./a'): its factory awaits something other than a module",
    '2:1',
  ],
];

describe.each(Object.entries(COMPILERS))('runnerMocks in %s', (_, compile) => {
  it.each(REFUSED)('refuses %s, with its place', (_, code, reason, place) => {
    expect(() => compile(code, 'commonjs')).toThrow(`runnerMocks cannot honour ${reason}`);
    expect(() => compile(code, 'commonjs')).toThrow(`in ${filename}:${place}`);
  });

  it('refuses a require() that could neither wait nor follow a reset', () => {
    const code = "const load = () =>\nrequire('./a'); it('a', () => { jest.resetModules(); load(); });";
    expect(() => compile(code, 'jest-esm')).toThrow(/cannot honour require\('.\/a'\)[^]*a\.test\.js:2:1/);
  });

  it("leaves Jest's calls to Jest in CommonJS", () => {
    const code = "import { a } from './a'; jest.mock(name); jest.enableAutomock(); it('a', () => a());";
    expect(compile(code, 'jest')).toBe(compile(code, 'jest', {}));
  });

  it('leaves other objects of the same name alone', () => {
    const code = "import vi from './locales/vi'; vi[key](); export const call = (jest) => jest.mock(key);";
    expect(compile(code, 'commonjs')).toBe(compile(code, 'commonjs', {}));
  });

  it('takes only true or false', () => {
    expect(() => compile('', 'commonjs', { runnerMocks: 'jest' })).toThrow("invalid option 'runnerMocks'");
  });
});
