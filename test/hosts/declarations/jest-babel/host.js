module.exports = { title: 'Jest with babel-jest', runner: 'jest', commands: ['jest --runInBand'] };
