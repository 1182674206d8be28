module.exports = {
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: {
    '\\.tsx?$': ['ts-jest', { useESM: true, astTransformers: { before: ['spyswap/transformer'] } }],
  },
};
