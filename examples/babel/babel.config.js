module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    ['@babel/preset-react', { runtime: 'automatic' }],
  ],
  // Jest sets NODE_ENV to 'test', so no other build gets the plugin.
  env: { test: { plugins: ['spyswap/babel-plugin'] } },
};
