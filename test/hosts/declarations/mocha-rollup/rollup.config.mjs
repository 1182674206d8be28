import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import spyswap from 'spyswap/rollup';

export default {
  input: 'src/all-specs.ts',
  output: { file: 'out/specs.cjs', format: 'cjs', sourcemap: true, inlineDynamicImports: true },
  plugins: [nodeResolve({ exportConditions: ['node'] }), commonjs(), esbuild(), spyswap()],
};
