module.exports = { process: require('./esbuild') };
