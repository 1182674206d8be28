module.exports = { transform: { '\\.[jt]sx?$': ['spyswap/jest', { transformer: 'babel-jest' }] } };
