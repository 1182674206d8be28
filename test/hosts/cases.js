const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { CASES, expectPasses, testOn } = require('./harness');

const NEW_CASES = join(CASES, '../new-cases');

function read(folder, prefix = '') {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  return names.map((name) => [prefix + name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]);
}

/** The cases with those of `test/new-cases` that `wanted` picks by their folder, and the number of their tests. */
function casesWith(host, wanted) {
  const more = read(NEW_CASES, 'new/').filter(
    ([path]) => wanted(path.split('/')[1]) && path !== `new/${host.contradicts}`,
  );
  const isSpec = (path) => /\.spec\./.test(path);
  const runsHere = (path) => (host.cases?.test(path) ?? true) && !(host.browser && path.includes('.node.spec.'));
  const files = [...read(CASES), ...more].filter(([path]) => !isSpec(path) || runsHere(path));
  const tests = files.filter(([path]) => isSpec(path)).flatMap(([, code]) => code.match(/^\s*it\(/gm) ?? []);
  return { specs: Object.fromEntries(files), passed: tests.length };
}

/** Declares the test that runs the cases on `host`, in its usual configuration. */
function testCasesOn(host) {
  const cases = casesWith(host, (folder) => folder !== 'isolate' && !(folder === 'replace' && host.privateModules));
  testOn(host)(`${host.name}: all ${cases.passed} cases pass on ${host.title}`, () =>
    // So that every host also shows that it copes with such a path.
    expectPasses(host, { ...cases, prefix: `${host.name} in a café` }),
  );
}

/** The same with the option `isolate`. */
function testIsolatedCasesOn(host) {
  const cases = casesWith(host, () => true);
  testOn(host)(`${host.name}: all ${cases.passed} cases pass with isolate`, () =>
    expectPasses(host, { ...cases, ...host.privateModules, options: { isolate: true } }),
  );
}

module.exports = { casesWith, testCasesOn, testIsolatedCasesOn };
