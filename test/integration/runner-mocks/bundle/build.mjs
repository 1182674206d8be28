import { build } from 'esbuild';
import spyswap from 'spyswap/esbuild';

const [dialect, platform, format] = process.argv.slice(2);
const forJest = platform === 'node' ? 'jest-globals' : 'jest-globals.browser';
const globals = dialect === 'jest' ? forJest : 'vitest';

await build({
  stdin: {
    contents: `import './bundle/${globals}'; import './src/set-up'; import './src/all-specs';`,
    resolveDir: '.',
  },
  outfile: format === 'cjs' ? 'out/specs.cjs' : 'out/specs.mjs',
  bundle: true,
  platform,
  format,
  alias: { vitest: './bundle/vitest.js' },
  external: platform === 'node' ? ['expect', 'jest-mock'] : ['jest-util'],
  plugins: [spyswap({ runnerMocks: true, exclude: ['node_modules', 'bundle'] })],
});
