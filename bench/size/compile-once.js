// Measures one compile, in a process of its own: `node --expose-gc compile-once.js <route> <kind> <size> [plain]`.
const { SOURCES } = require('./sources');

/** Each takes whether to leave spyswap out, and gives a function that compiles a TypeScript file to an ES module. */
const ROUTES = {
  Babel(plain) {
    const babel = require('@babel/core');
    const plugins = plain ? [] : [require('spyswap/babel-plugin')];
    const config = { filename: 'file.ts', configFile: false, compact: false, presets: ['@babel/preset-typescript'] };
    return (code) => babel.transformSync(code, { ...config, plugins }).code;
  },
  TypeScript(plain) {
    const ts = require('typescript');
    const before = plain ? [] : [require('spyswap/transformer').default(undefined, {}, { ts })];
    const compilerOptions = { target: 'es2022', module: 'esnext' };
    return (code) => ts.transpileModule(code, { compilerOptions, transformers: { before } }).outputText;
  },
  /** The step that all bundler plugins share, with its source map. All that a plain build would do here is parse. */
  bundlers(plain) {
    const { parse } = require('@babel/parser');
    if (plain) return (code) => parse(code, { sourceType: 'module', plugins: ['typescript'] }) && code;
    let load;
    const build = { initialOptions: { sourcemap: true }, onLoad: (_, hook) => (load = hook), onResolve() {} };
    throw new Error('todo', build, load);
  },
};
