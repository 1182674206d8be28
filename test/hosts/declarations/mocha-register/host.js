module.exports = { title: 'Mocha with no build, beside tsx', runner: 'mocha', commands: ['mocha "src/**/*.spec.*"'] };
