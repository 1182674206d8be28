const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { hostNamed } = require('../harness');
const { app, packages } = require('./app');

const read = (host, name) => readFileSync(join(__dirname, '../declarations', host, name), 'utf8');

/**
 * What `runHost` needs to run `specs` in the application, with types checked. `build` and `test` are the options of
 * those targets in angular.json.
 */
function workspace(host, { specs, build, test, builder = 'spyswap:unit-test', files, options }) {
  const json = JSON.parse(read('angular-vitest', 'angular.json'));
  const { architect } = json.projects.shop;
  const runner = hostNamed(host).browser ? { runner: 'karma', runnerConfig: true } : {};
  Object.assign(architect.build.options, build);
  architect.test = { builder, options: { watch: false, ...runner, ...test } };
  const all = Object.assign({}, app, ...specs);
  return {
    specs: all,
    files: { 'angular.json': JSON.stringify(json), ...packages, ...files },
    options,
    commands: ['ng test'],
    env: { NG_BUILD_TYPE_CHECK: 'true' },
    passed: Object.values(all).flatMap((code) => code.match(/^\s*it\(/gm) ?? []).length,
  };
}

module.exports = { read, workspace };
