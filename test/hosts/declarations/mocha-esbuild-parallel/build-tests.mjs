import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

await build({
  outdir: 'out',
  bundle: true,
  platform: 'node',
  sourcemap: true,
  sourcesContent: false,
  plugins: [spyswap({ specs: 'src/**/*.spec.*' })],
});
