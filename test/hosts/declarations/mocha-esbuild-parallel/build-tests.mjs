import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

process.env.GOGC = 'off';

await build({
  outdir: 'out',
  bundle: true,
  platform: 'node',
  external: ['spyswap'],
  sourcemap: true,
  sourcesContent: false,
  plugins: [spyswap({ specs: 'src/**/*.spec.*' })],
});
