module.exports = {
  title: 'Vitest with no spyswap plugin',
  mocksModules: false,
  runner: 'vitest',
  commands: ['vitest run'],
};
