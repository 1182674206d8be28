import { resolve } from 'node:path';
import spyswap from 'spyswap/rspack';

const swc = { detectSyntax: 'auto', jsc: { transform: { react: { runtime: 'automatic' } } } };

export default {
  mode: 'development',
  target: 'node',
  devtool: 'source-map',
  entry: './src/all-specs.ts',
  output: { path: resolve('out'), filename: 'specs.cjs' },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: { rules: [{ test: /\.tsx?$/, loader: 'builtin:swc-loader', options: swc }] },
  plugins: [spyswap()],
};
