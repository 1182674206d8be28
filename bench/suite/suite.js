const { readFileSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { readCounts } = require('../../test/hosts/harness/summaries');
const { createProject, runNode } = require('../project');
const { generateSuite, mostCopiesIn } = require('./generate');
const { VARIANTS } = require('./variants');

/** The generated suite in one variant, in a project of its own. */
class Suite {
  isWarm = false;

  constructor(name, modules, fileScale) {
    this.name = name;
    this.variant = VARIANTS[name];
    const { dialect, privateModules } = this.variant;
    const { files, tests } = generateSuite({ modules, fileScale, dialect, privateModules });
    this.tests = tests;
    this.folder = createProject({ ...files, ...this.variant.files }, this.variant.toolchains);
  }

  forgetCaches() {
    for (const cache of ['out', 'node_modules/.cache', 'node_modules/.vite']) {
      rmSync(join(this.folder, cache), { recursive: true, force: true });
    }
    this.isWarm = false;
  }

  async warmUp() {
    if (!this.isWarm) await this.run();
  }

  async copiesInBundle() {
    await this.warmUp();
    return mostCopiesIn(readFileSync(join(this.folder, 'out/specs.cjs'), 'utf8'));
  }

  /** Gives the seconds that it took. It throws unless every test has passed. */
  async run({ skipBuild = false, onStart } = {}) {
    const { commands, runner } = this.variant;
    const start = performance.now();
    let output;
    for (const args of commands.slice(skipBuild ? -1 : 0)) output = await runNode(this.folder, args, onStart);
    const seconds = (performance.now() - start) / 1000;
    const { passed } = readCounts(runner, output);
    if (passed !== this.tests) throw new Error(`${this.name}: ${passed} of ${this.tests} tests passed.\n${output}`);
    this.isWarm = true;
    return seconds;
  }
}

module.exports = { Suite };
