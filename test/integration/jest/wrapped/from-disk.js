const { readFileSync } = require('node:fs');
const compile = require('./esbuild');

module.exports = { process: (code, file, options) => compile(readFileSync(file, 'utf8'), file, options) };
