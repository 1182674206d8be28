module.exports = { process: (code) => ({ code: `module.exports = ${JSON.stringify(code)};` }) };
