module.exports = { title: 'Vitest', runner: 'vitest', commands: ['vitest run'] };
