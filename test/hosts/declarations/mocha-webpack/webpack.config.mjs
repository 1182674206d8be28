import { resolve } from 'node:path';
import spyswap from 'spyswap/webpack';

export default {
  mode: 'development',
  target: 'node',
  devtool: 'source-map',
  entry: './src/all-specs.ts',
  output: { path: resolve('out'), filename: 'specs.cjs' },
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: { rules: [{ test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } }] },
  plugins: [spyswap()],
};
