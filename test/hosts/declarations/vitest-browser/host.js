module.exports = { title: 'Vitest in browser mode', runner: 'vitest', browser: true, commands: ['vitest run'] };
