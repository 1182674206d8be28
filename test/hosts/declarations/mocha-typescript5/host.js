module.exports = { extends: 'mocha-tspc', title: 'Mocha after tspc on TypeScript 5.9', toolchains: ['typescript5'] };
