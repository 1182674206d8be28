const { readFileSync, writeFileSync } = require('node:fs');

const NAMES = ['describe', 'it', 'test', 'before', 'after', 'beforeAll', 'afterAll', 'beforeEach', 'afterEach'];

/**
 * A `prepare` step for a runner without globals: each spec imports what it uses, on its first line so that no line moves.
 * `exportedAs` has the names that the runner exports under another.
 */
function importRunner(runner, exportedAs = {}) {
  return ({ specFiles }) => {
    for (const file of specFiles) {
      const code = readFileSync(file, 'utf8');
      if (code.includes(`'${runner}'`)) continue;
      const used = NAMES.filter((name) => new RegExp(`(?<![.\\w])${name}(?:\\.\\w+)*\\(`).test(code));
      const names = used.map((name) => (exportedAs[name] ? `${exportedAs[name]} as ${name}` : name));
      writeFileSync(file, `import { ${names.join(', ')} } from '${runner}'; ${code}`);
    }
  };
}

module.exports = { importRunner };
