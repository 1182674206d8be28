module.exports = {
  title: 'Jasmine in random order, one ES module bundle from esbuild',
  runner: 'jasmine',
  commands: ['node build-tests.mjs', 'jasmine --random=true out/specs.mjs'],
};
