module.exports = {
  extends: 'storybook-build',
  title: "Storybook's dev server",
  cases: /^(?:basic\/[az]|load-time|packages|new\/replace\/[acde])/,
  commands: ['node ../../storybook/drive.mjs dev'],
};
