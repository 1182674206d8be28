module.exports = {
  extends: 'angular-vitest',
  title: 'ng test of Angular 22, with Karma',
  runner: 'karma',
  browser: true,
  commands: ['ng test --watch=false --include "**/*.spec.{ts,tsx}" --runner karma --runner-config'],
  isolate: 'never',
  // Without `replace`, the bundle has no factories.
  cases: /^(?!new\/replace)/,
};
