import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

await build({
  entryPoints: ['src/all-specs.ts'],
  outfile: 'out/specs.cjs',
  bundle: true,
  platform: 'node',
  sourcemap: true,
  plugins: [spyswap()],
});
