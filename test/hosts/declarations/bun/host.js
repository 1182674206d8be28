module.exports = { title: 'bun test', runner: 'bun', toolchains: ['bun'], commands: ['bun test'] };
