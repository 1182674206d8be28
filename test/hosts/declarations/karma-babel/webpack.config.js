module.exports = {
  mode: 'development',
  stats: 'errors-warnings',
  resolve: { extensions: ['.ts', '.tsx', '.js'] },
  module: { rules: [{ test: /\.[jt]sx?$/, exclude: /node_modules/, loader: 'babel-loader' }] },
};
