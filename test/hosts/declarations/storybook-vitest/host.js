module.exports = {
  extends: 'storybook-build',
  title: "Storybook's Vitest addon",
  cases: /^(?:load-time|new\/replace\/e)/,
  commands: ['vitest run --reporter=verbose'],
};
