module.exports = {
  title: 'Mocha, after vite build',
  runner: 'mocha',
  isolate: 'only',
  commands: ['vite build --mode test', 'mocha out/specs.mjs'],
};
