const { transformSync } = require('esbuild');

/** What the other transformers of this folder are made of. */
module.exports = (code, file, { supportsStaticESM }, settings) =>
  transformSync(code, {
    loader: 'ts',
    format: supportsStaticESM ? 'esm' : 'cjs',
    sourcemap: true,
    sourcefile: file,
    ...settings,
  });
