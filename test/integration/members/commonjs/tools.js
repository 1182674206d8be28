module.exports = { run: () => 'real', nested: { run: () => 'real' }, SIZE: 3 };
