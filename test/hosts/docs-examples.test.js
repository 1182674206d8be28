const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { runHost, shortfall } = require('./harness');
const { examplesIn } = require('./harness/code-blocks');

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const examplesOf = (page) => examplesIn(readFileSync(join(ROOT, page), 'utf8'));
const hasExamples = (page) => Object.keys(examplesOf(page)).length > 0;

async function expectToPass(specs) {
  const result = await runHost('jest-babel', { specs });
  if (shortfall(result)) throw new Error(`${shortfall(result)}\n\n${result.output}`);
}

it.each(['README.md', ...docs.map((name) => `docs/${name}`).filter(hasExamples)])(
  'the examples of %s pass under Jest and Babel',
  (page) => expectToPass(examplesOf(page)),
);

describe('the examples of a page', () => {
  const block = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
  const named = block('ts', '// lib/one.ts\nexport const one = 1;');

  it('are its TypeScript blocks, apart from fragments', () => {
    const page = [named, block('tsx', 'a'), block('ts fragment', 'b'), block('sh', 'c')].join('');
    expect(examplesIn(page)).toEqual({
      'lib/one.ts': '// lib/one.ts\nexport const one = 1;\n',
      'line-5.test.tsx': 'a\n',
    });
  });

  it('may not name one file twice', () => {
    expect(() => examplesIn(named + named)).toThrow('line 5 is the second one named lib/one.ts');
  });

  it.each([
    ['there is no test file', named],
    ['a block holds no test', block('ts', "it('passes', () => {});") + block('ts', 'const one = 1;')],
  ])('fail when %s', (_, page) => expect(expectToPass(examplesIn(page))).rejects.toThrow('expected all tests to pass'));
});
