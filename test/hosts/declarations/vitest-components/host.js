module.exports = {
  title: 'Vitest with Vue and Svelte',
  runner: 'vitest',
  toolchains: ['storybook'],
  mocksModules: false,
  commands: ['vitest run'],
};
