const specs = require('./out/specs.cjs');

module.exports = { spec: specs(process.env.SHARD), 'enable-source-maps': true };
