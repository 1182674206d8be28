const compile = require('./esbuild');

module.exports = { process: (...args) => compile(...args, { sourcemap: 'inline' }).code };
