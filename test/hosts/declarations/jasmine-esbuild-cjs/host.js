module.exports = {
  title: 'Jasmine in random order, one CommonJS bundle from esbuild',
  runner: 'jasmine',
  commands: ['node build-tests.mjs', 'jasmine --random=true out/specs.cjs'],
};
