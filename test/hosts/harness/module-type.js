const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

/** A `prepare` step. A package.json of this type in a declaration's folder would make an ES module of its host.js. */
function makeModulePackage({ project }) {
  const manifest = join(project, 'package.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), type: 'module' }));
}

module.exports = { makeModulePackage };
