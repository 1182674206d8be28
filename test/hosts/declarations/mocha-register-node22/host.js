module.exports = { extends: 'mocha-register', title: 'Mocha with no build, on Node 22', toolchains: ['node22'] };
