const { deepStrictEqual } = require('node:assert');
const compile = require('./esbuild');

class Transformer {
  constructor(config) {
    this.config = config;
  }

  getCacheKey(code, file, { transformerConfig }) {
    deepStrictEqual(transformerConfig, this.config);
    return 'the same for all files';
  }

  process(code, file, options) {
    deepStrictEqual(options.transformerConfig, { loader: 'ts' });
    return compile(code, file, options, this.config);
  }
}

module.exports = { __esModule: true, default: { createTransformer: (config) => new Transformer(config) } };
