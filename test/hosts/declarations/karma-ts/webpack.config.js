const spyswap = require('spyswap/transformer').default;

module.exports = {
  mode: 'development',
  stats: 'errors-warnings',
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: 'ts-loader',
        options: { getCustomTransformers: (program) => ({ before: [spyswap(program, { hoist: 'require' })] }) },
      },
    ],
  },
};
