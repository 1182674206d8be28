module.exports = {
  extends: 'jest-babel',
  title: 'Jest with babel-jest, in two shards',
  commands: ['jest --runInBand --shard=1/2', 'jest --runInBand --shard=2/2'],
};
