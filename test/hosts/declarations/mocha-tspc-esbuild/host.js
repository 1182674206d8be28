module.exports = {
  title: 'Mocha, one bundle, after tspc to ES modules and plain esbuild',
  runner: 'mocha',
  commands: [
    'tspc',
    'esbuild out/all-specs.js --bundle --platform=node --format=esm --packages=external --outfile=bundle.mjs',
    'mocha bundle.mjs',
  ],
};
