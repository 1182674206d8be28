module.exports = { extensionsToTreatAsEsm: ['.ts', '.tsx'] };
