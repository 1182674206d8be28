import { createFileFilter, displayPath } from '../../../rewrite/file-filter';
import { resolveOptions } from '../../../rewrite/options';

const FILES = [
  'src/a.ts',
  'src/a.test.ts',
  'src/(shop)/[id].ts',
  'src-old/b.ts',
  'test/c.ts',
  'node_modules/lib/d.js',
  'node_modules/other/e.js',
  '../common/f.ts',
  '../node_modules/far/g.js',
];
const OWN = FILES.filter((file) => !file.includes('node_modules'));
const SOURCE = FILES.slice(0, 3);
const without = (files, ...left) => files.filter((file) => !left.includes(file));

describe.each([
  ['a plain folder', '/home/shop', '/'],
  ['folders whose names look like patterns', '/home/test/my (old) [shop]/src/app', '/'],
  ['a folder on Windows', 'C:\\Program Files (x86)\\shop', '\\'],
])('in %s', (_, root, separator) => {
  const pathOf = (file) => {
    const parts = [...root.split(separator), ...file.split('/')];
    const up = parts.indexOf('..');
    return (up === -1 ? parts : parts.toSpliced(up - 1, 2)).join(separator);
  };

  test.each([
    [{}, OWN],
    [{ include: 'src' }, SOURCE],
    [{ include: './src/' }, SOURCE],
    [{ include: 'src\\**\\*.ts' }, SOURCE],
    [{ include: pathOf('src') }, SOURCE],
    [{ include: '.' }, OWN],
    [{ include: '**/*.ts' }, OWN],
    [{ include: '../common' }, ['../common/f.ts']],
    [{ include: 'src/(shop)' }, ['src/(shop)/[id].ts']],
    [{ include: 'src/(shop)/[id].ts' }, ['src/(shop)/[id].ts']],
    [{ include: /\.test\.ts$/g }, ['src/a.test.ts']],
    [{ include: ['src', '!**/*.test.ts'] }, without(SOURCE, 'src/a.test.ts')],
    [{ include: '!test' }, without(OWN, 'test/c.ts')],
    [{ include: ['src', 'node_modules/lib'] }, [...SOURCE, 'node_modules/lib/d.js']],
    [{ include: ['src', 'node_modules/lib'], exclude: 'node_modules' }, SOURCE],
    [{ exclude: [] }, FILES],
    [{ include: ['src', 'test'], exclude: '**/test/**' }, SOURCE],
    [
      { exclude: ['node_modules', '!node_modules/lib'] },
      without(FILES, 'node_modules/other/e.js', '../node_modules/far/g.js'),
    ],
  ])('%p picks its files', (options, picked) => {
    const filter = createFileFilter(resolveOptions(options, 'a test'), root);
    expect(FILES.filter((file) => filter(pathOf(file)))).toEqual(picked);
  });

  test('a path is shown from the root, with forward slashes', () => {
    expect(FILES.map((file) => displayPath(pathOf(file), root))).toEqual(FILES);
  });
});

test('a project that lies in node_modules is compiled, and its packages are not', () => {
  const filter = createFileFilter(resolveOptions({}, 'a test'), '/app/node_modules/shop');
  expect(['src/a.ts', 'node_modules/lib/d.js', '../lib/d.js'].map(filter)).toEqual([true, false, false]);
});
