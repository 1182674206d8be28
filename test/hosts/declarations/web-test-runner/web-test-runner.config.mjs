import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import spyswap from 'spyswap/rollup';

export default {
  files: 'src/**/*.spec.*',
  nodeResolve: { extensions: ['.js', '.ts', '.tsx'] },
  plugins: [esbuildPlugin({ ts: true, tsx: true, tsconfig: 'tsconfig.json' }), fromRollup(spyswap)()],
};
