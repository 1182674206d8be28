module.exports = {
  extends: 'storybook-build',
  title: "Storybook's dev server",
  cases: /^(?:basic\/a|load-time|packages)/,
  commands: ['node ../../storybook/drive.mjs dev'],
};
