module.exports = {
  extends: 'vitest',
  title: 'Vitest with isolate: false',
  // One worker, so that every file shares one module graph.
  commands: ['vitest run --no-isolate --maxWorkers=1'],
};
