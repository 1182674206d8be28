module.exports = {
  title: "Jest with React Native's preset",
  runner: 'jest',
  toolchains: ['react-native'],
  commands: ['jest --runInBand'],
  cases: /^(?:basic\/m|constants|new\/(?:replace\/a|isolate\/a))/,
};
