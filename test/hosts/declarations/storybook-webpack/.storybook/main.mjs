const presets = [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'];
const typescript = { test: /\.tsx?$/, loader: 'babel-loader', options: { configFile: false, presets } };

export default {
  framework: '@storybook/react-webpack5',
  stories: ['../{src,stories}/**/*.stories.@(ts|tsx)'],
  addons: ['spyswap/storybook'],
  webpackFinal(config) {
    config.module.rules.push(typescript);
    // To minify would take most of the build's time.
    config.optimization.minimize = false;
    return config;
  },
};
