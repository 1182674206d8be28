module.exports = {
  presets: [
    ['@babel/preset-env', { targets: 'last 2 Chrome versions' }],
    '@babel/preset-typescript',
    ['@babel/preset-react', { runtime: 'automatic' }],
  ],
  plugins: ['spyswap/babel-plugin'],
};
