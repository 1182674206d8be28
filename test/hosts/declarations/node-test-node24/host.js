module.exports = { extends: 'node-test', title: 'node --test with no build, on Node 24', toolchains: ['node24'] };
