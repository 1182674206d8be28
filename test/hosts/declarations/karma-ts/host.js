module.exports = { extends: 'karma-babel', title: 'Karma with Jasmine in Chromium, webpack with ts-loader' };
