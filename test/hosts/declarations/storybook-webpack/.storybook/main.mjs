const presets = [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'];
const typescript = { test: /\.tsx?$/, loader: 'babel-loader', options: { configFile: false, presets } };

export default {
  framework: '@storybook/react-webpack5',
  stories: ['../{src,stories}/**/*.stories.@(ts|tsx)'],
  addons: ['spyswap/storybook'],
  typescript: { reactDocgen: false },
  webpackFinal(config) {
    config.module.rules.push(typescript);
    // These would take most of the build's time.
    config.devtool = false;
    config.optimization.minimize = false;
    return config;
  },
};
