const swc = { jsc: { transform: { react: { runtime: 'automatic' } } } };

module.exports = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.[jt]sx?$': ['spyswap/jest', { transformer: ['@swc/jest', swc] }] },
};
