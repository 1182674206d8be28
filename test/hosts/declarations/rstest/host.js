module.exports = { title: 'Rstest', runner: 'vitest', toolchains: ['rstest-ava'], commands: ['rstest run'] };
