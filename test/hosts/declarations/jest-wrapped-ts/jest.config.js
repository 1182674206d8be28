module.exports = { transform: { '\\.tsx?$': ['spyswap/jest', { transformer: 'ts-jest' }] } };
