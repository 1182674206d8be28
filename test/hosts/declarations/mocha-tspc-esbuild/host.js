const BUILD = `import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

await build({
  entryPoints: ['out/all-specs.js'],
  outfile: 'bundle.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  plugins: [spyswap()],
});
`;

module.exports = {
  title: 'Mocha, one bundle, after tspc to ES modules and plain esbuild',
  runner: 'mocha',
  commands: [
    'tspc',
    'esbuild out/all-specs.js --bundle --platform=node --format=esm --packages=external --outfile=bundle.mjs',
    'mocha bundle.mjs',
  ],
  // Only the plugin can have esbuild evaluate a module more than once.
  privateModules: {
    files: { 'bundle-tests.mjs': BUILD },
    commands: ['tspc', 'node bundle-tests.mjs', 'mocha bundle.mjs'],
  },
};
