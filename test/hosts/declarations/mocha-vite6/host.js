module.exports = { extends: 'mocha-vite', title: 'Mocha, after vite build on Vite 6', toolchains: ['vite6'] };
