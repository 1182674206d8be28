module.exports = {
  extends: 'angular-karma',
  title: 'ng test of Angular 21, with Karma',
  toolchains: ['angular21', 'node22'],
  isolate: 'only',
  cases: undefined,
};
