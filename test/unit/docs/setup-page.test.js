import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { resolveOptions } from '../../../rewrite/options';
import { ROOT, read } from './pages';

const DECLARATIONS = join(ROOT, 'test/hosts/declarations');
const page = read('docs/setup.md');

const tableIn = (heading) =>
  page
    .split(`\n## ${heading}\n`)[1]
    .split('\n## ')[0]
    .match(/^\|.*/gm)
    .slice(2)
    .map((row) => row.split('|').slice(1, -1));
const codeIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code);

test('the support table names only hosts that the tests run', () => {
  const names = tableIn('Supported hosts').map((cells) => codeIn(cells.at(-1)));
  expect(names).not.toContainEqual([]);
  expect(names.flat().filter((name) => !existsSync(join(DECLARATIONS, name, 'host.js')))).toEqual([]);
});

test('it lists every option', () => {
  const listed = tableIn('Options').flatMap(([name]) => codeIn(name));
  expect(() => resolveOptions({ unknown: true }, 'a test')).toThrow(`The options are ${listed.join(', ')}.`);
});
