export default {
  framework: '@storybook/react-vite',
  stories: ['../{src,stories}/**/*.@(mdx|stories.ts|stories.tsx)'],
  addons: ['@storybook/addon-docs', 'spyswap/storybook'],
};
