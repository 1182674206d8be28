// `node compile.js <compiler> [plain]`: the seconds to compile the source of rxjs to CommonJS, loading spyswap included.
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

const SOURCE = join(__dirname, 'rxjs');
const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(SOURCE, name));

const transformers = (ts, plain, program) => ({
  before: plain ? [] : [require('spyswap/transformer').default(program, {}, { ts })],
});

/** Each loads its compiler, and gives a function that compiles all files to a list of texts. */
const COMPILERS = {
  babel(plain) {
    const babel = require('@babel/core');
    const presets = [
      [require('@babel/preset-env'), { targets: { node: 'current' } }],
      require('@babel/preset-typescript'),
    ];
    const config = { configFile: false, babelrc: false, sourceMaps: true, presets };
    return () => {
      const plugins = plain ? [] : [require('spyswap/babel-plugin')];
      return files.map((file) => babel.transformFileSync(file, { ...config, plugins }).code);
    };
  },
  'typescript-files'(plain) {
    const ts = require('typescript');
    const compilerOptions = { target: 'es2022', module: 'commonjs', sourceMap: true };
    return () => {
      const settings = { compilerOptions, transformers: transformers(ts, plain) };
      return files.map(
        (fileName) => ts.transpileModule(readFileSync(fileName, 'utf8'), { ...settings, fileName }).outputText,
      );
    };
  },
  'typescript-program'(plain) {
    const ts = require('typescript');
    const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, sourceMap: true, types: [] };
    return () => {
      const program = ts.createProgram(files, { ...options, skipLibCheck: true });
      ts.getPreEmitDiagnostics(program);
      const outputs = [];
      const keep = (name, text) => name.endsWith('.js') && outputs.push(text);
      program.emit(undefined, keep, undefined, false, transformers(ts, plain, program));
      return outputs;
    };
  },
};

const [compiler, plain] = process.argv.slice(2);
const compile = COMPILERS[compiler](Boolean(plain));
const start = performance.now();
const outputs = compile();
const value = (performance.now() - start) / 1000;
const rewritten = outputs.filter((text) => text.includes('spyswap.state')).length;
if (plain ? rewritten > 0 : rewritten < outputs.length * 0.9) throw new Error(`${rewritten} files were rewritten.`);
console.log(JSON.stringify({ value, work: outputs.length }));
