module.exports = { title: 'Jest with ts-jest, checking types', runner: 'jest', commands: ['jest --runInBand'] };
