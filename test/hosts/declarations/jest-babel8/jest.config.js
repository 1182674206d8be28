// By path, since by name Jest takes its own babel-jest, which is on Babel 7.
module.exports = { transform: { '\\.[jt]sx?$': require.resolve('babel-jest') } };
