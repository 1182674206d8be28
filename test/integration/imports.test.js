const { spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { writeFiles } = require('../hosts/harness/project');

const IN_ORDER = {
  'rewrite/a.ts': 'export type A = 1;',
  'src/values/a.ts': "export type { A } from '../../rewrite/a';",
  'src/spy/a.ts': "export type { A } from '../values/a';",
  'src/proxy/a.ts': "export type { A } from '../spy/a';",
  'babel-plugin/a.ts': "export type { A } from '../rewrite/a';",
  'transformer/a.ts': "import 'node:path';\nexport type { A } from '../rewrite/a';",
  'bundlers/a.ts': "export type { A } from '../babel-plugin/a';",
  'frameworks/a.ts': "export type { A } from '../bundlers/a';",
};

const typeFrom = (path) => `import type { A } from '${path}';\nexport type B = A;`;

/** Each file has one fault: the rule that it breaks, and its text. */
const FAULTS = {
  'bundlers/circle-1.ts': ['no-circle', typeFrom('./circle-2')],
  'src/values/up.ts': ['one-direction', typeFrom('../spy/a')],
  'src/auto-spies/sideways.ts': ['one-direction', "import '../proxy/a';"],
  'src/spy/compiler.ts': ['one-direction', "export type B = import('../../babel-plugin/a').A;"],
  'rewrite/up.ts': ['one-direction', typeFrom('../transformer/a')],
  'transformer/twin.ts': ['one-direction', typeFrom('../babel-plugin/a')],
  'bundlers/runtime.ts': ['one-direction', "void import('../src/spy/a');"],
  'bundlers/up.ts': ['one-direction', typeFrom('../frameworks/a')],
  'src/new-folder/a.ts': ['no-layer', typeFrom('../values/a')],
  'src/spy/lost.ts': ['not-found', typeFrom('./nowhere')],
};

function check(files) {
  const root = mkdtempSync(join(tmpdir(), 'spyswap-imports-'));
  try {
    writeFiles(root, files);
    return spawnSync(process.execPath, [join(ROOT, 'scripts/imports/check.js'), root], { encoding: 'utf8' });
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('the check of the imports', () => {
  it('passes source that imports in one direction', () => {
    expect(check(IN_ORDER)).toMatchObject({ status: 0, stdout: expect.stringContaining('9 modules') });
  });

  it('fails on a circle of types, and on each import against the layers', () => {
    const faulty = Object.fromEntries(Object.entries(FAULTS).map(([file, [, text]]) => [file, text]));
    const { status, stdout } = check({ ...IN_ORDER, ...faulty, 'bundlers/circle-2.ts': typeFrom('./circle-1') });
    const reported = [...stdout.matchAll(/error.*? ([\w-]+)\S*: \S*?([\w/-]+\.ts)/g)].map(([, rule, file]) => [
      file,
      rule,
    ]);
    expect(reported.sort()).toEqual(
      Object.entries(FAULTS)
        .map(([file, [rule]]) => [file, rule])
        .sort(),
    );
    expect(status).toBe(1);
  });
});
