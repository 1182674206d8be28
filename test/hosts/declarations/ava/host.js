module.exports = {
  title: 'AVA',
  runner: { passed: /^ +(\d+) tests? passed/gm, failed: /^ +(\d+) (?:tests? failed|uncaught exceptions?)/gm },
  toolchains: ['rstest-ava'],
  commands: ['ava'],
  // AVA has no `describe`.
  mocksModules: false,
};
