// Prints, for each shape, the greatest depth that one compiler takes without spyswap and with it.
const { SHAPES } = require('./shapes');

const COMPILERS = {
  Babel() {
    const [babel, plugin] = [require('@babel/core'), require('spyswap/babel-plugin')];
    const presets = ['@babel/preset-typescript', '@babel/preset-react'];
    const config = { filename: 'deep.tsx', configFile: false, compact: true, presets };
    return (code, plain) => babel.transformSync(code, { ...config, plugins: plain ? [] : [plugin] }).code;
  },
  TypeScript() {
    const ts = require('typescript');
    const transformer = require('spyswap/transformer').default(undefined, {}, { ts });
    const config = { fileName: 'deep.tsx', compilerOptions: { target: 'es2022', module: 'commonjs', jsx: 'react' } };
    return (code, plain) =>
      ts.transpileModule(code, { ...config, transformers: { before: plain ? [] : [transformer] } }).outputText;
  },
};

const compile = COMPILERS[process.argv[2]]();

function accepts(code, plain) {
  try {
    if (compile(code, plain).includes('__live') === plain) throw new Error('The wrong compile ran.');
    return true;
  } catch (error) {
    if (/call stack/.test(error.message)) return false;
    throw error;
  }
}

function deepestOf(shape) {
  // The first compile also loads code, which takes stack.
  for (const plain of [true, false]) accepts(shape(1), plain);
  let host = 0;
  for (let step = 256; step >= 1; step /= 2) if (accepts(shape(host + step), true)) host += step;
  let ours = host;
  while (ours > 0 && !accepts(shape(ours), false)) ours--;
  return { host, ours };
}

console.log(JSON.stringify(Object.entries(SHAPES).map(([name, shape]) => ({ name, ...deepestOf(shape) }))));
