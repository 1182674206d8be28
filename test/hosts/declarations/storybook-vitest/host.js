module.exports = {
  extends: 'storybook-build',
  title: "Storybook's Vitest addon",
  cases: /^(?:load-time|new\/replace\/e)/,
  // Each file has a page of its own, so one that mocks nothing shows nothing.
  commands: ['vitest run --reporter=verbose --exclude "**/plain.*"'],
};
