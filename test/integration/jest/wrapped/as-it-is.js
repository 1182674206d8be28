module.exports = { process: (code) => ({ code }) };
