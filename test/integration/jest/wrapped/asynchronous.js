const compile = require('./esbuild');

module.exports = {
  getCacheKeyAsync: async (code) => code,
  processAsync: async (...args) => compile(...args),
};
