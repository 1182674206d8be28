const compile = require('./esbuild');

module.exports = { process: (code, ...rest) => compile(code.replace(/^<\/?script>/gm, ''), ...rest) };
