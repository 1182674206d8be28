const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { runScenarios } = require('../../scenarios/harness');

const tablesIn = (folder) => readdirSync(folder).map((file) => [file.replace('.js', ''), require(join(folder, file))]);
const quick = tablesIn(join(__dirname, '../../scenarios/table'));
const slow = tablesIn(join(__dirname, 'table'));

describe.each(slow)('%s', (_, table) => runScenarios(table));

describe.each([
  ['Babel 8', 'babel8', /^Babel/],
  ['TypeScript 5.9', 'typescript5', /^TypeScript/],
])('on %s', (_, toolchain, only) => {
  describe.each([...quick, ...slow])('%s', (_, table) => runScenarios(table, { toolchain, only }));
});
