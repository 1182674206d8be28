const swc = { jsc: { transform: { react: { runtime: 'automatic' } } } };

module.exports = {
  transform: { '\\.[jt]sx?$': ['spyswap/jest', { transformer: ['@swc/jest', swc] }] },
};
