module.exports = {
  extends: 'angular-vitest',
  title: 'ng test of Angular 21, with Vitest',
  toolchains: ['angular21', 'node22'],
  isolate: 'never',
  // Without `replace`, the bundle has no factories.
  cases: /^(?!new\/replace)/,
};
