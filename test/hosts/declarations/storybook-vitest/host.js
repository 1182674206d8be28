module.exports = {
  extends: 'storybook-build',
  title: "Storybook's Vitest addon",
  cases: /^(?:basic\/a|load-time|react|new\/replace\/[ae])/,
  commands: ['vitest run --reporter=verbose'],
};
