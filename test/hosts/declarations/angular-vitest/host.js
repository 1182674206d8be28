module.exports = {
  title: 'ng test of Angular 22, with Vitest',
  runner: 'vitest',
  toolchains: ['angular22', 'node24'],
  // The shared cases are written for every runner, and some import what is not installed.
  env: { NG_CLI_ANALYTICS: 'false', NG_BUILD_TYPE_CHECK: 'false' },
  commands: ['ng test --watch=false --include "**/*.spec.{ts,tsx}"'],
  isolate: 'only',
};
