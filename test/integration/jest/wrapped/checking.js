const compile = require('./esbuild');

module.exports = {
  process(code, file, options) {
    if (/function \w+\(\w+, /.test(code)) throw new Error(`${file}: a parameter has no type`);
    return compile(code, file, options);
  },
};
