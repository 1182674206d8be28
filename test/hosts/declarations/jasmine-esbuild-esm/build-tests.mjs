import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

await build({
  entryPoints: ['src/all-specs.ts'],
  outfile: 'out/specs.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  sourcemap: true,
  plugins: [spyswap()],
});
