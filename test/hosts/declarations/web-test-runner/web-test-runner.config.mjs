import commonjs from '@rollup/plugin-commonjs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import spyswap from 'spyswap/rollup';

export default {
  files: 'src/**/*.spec.*',
  nodeResolve: { browser: true, extensions: ['.js', '.ts', '.tsx'] },
  plugins: [
    esbuildPlugin({
      ts: true,
      tsx: true,
      js: true,
      target: 'esnext',
      tsconfig: 'tsconfig.json',
      define: { 'process.env.NODE_ENV': '"test"' },
    }),
    fromRollup(spyswap)(),
    fromRollup(commonjs)({ include: /node_modules/ }),
  ],
};
