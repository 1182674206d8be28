module.exports = {
  extends: 'storybook-build',
  title: "Storybook's built preview, with webpack",
  cases: /^(?:basic\/[az]|load-time|packages|new\/replace\/[acde])/,
};
