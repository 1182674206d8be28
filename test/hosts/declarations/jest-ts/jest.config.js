module.exports = {
  transform: {
    '\\.tsx?$': ['ts-jest', { astTransformers: { before: ['spyswap/transformer'] } }],
  },
};
