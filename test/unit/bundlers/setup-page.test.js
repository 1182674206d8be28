import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveOptions } from '../../../rewrite/options';

const DECLARATIONS = join(__dirname, '../../hosts/declarations');
const page = readFileSync(join(__dirname, '../../../docs/setup.md'), 'utf8');

/** A comment above a block names the host's file that the block shows. */
const blocks = [...page.matchAll(/<!-- (part of )?(\S+) -->\n\n```\w+\n([^]*?)\n```/g)].map(([, part, path, text]) => ({
  part,
  path,
  text,
}));

const tableIn = (heading) =>
  page
    .split(`\n## ${heading}\n`)[1]
    .split('\n## ')[0]
    .match(/^\|.*/gm)
    .slice(2)
    .map((row) => row.split('|').slice(1, -1));
const codeIn = (cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code);

test('every marked block is found', () => expect(blocks).toHaveLength(page.split('<!--').length - 1));

test.each(blocks)('it shows $path as it is tested', ({ part, path, text }) => {
  const tested = readFileSync(join(DECLARATIONS, path), 'utf8');
  if (part) expect(tested).toContain(text);
  else expect(text).toBe(tested.trimEnd());
});

test('the support table names only hosts that the tests run', () => {
  const names = tableIn('Supported hosts').map((cells) => codeIn(cells.at(-1)));
  expect(names).not.toContainEqual([]);
  expect(names.flat().filter((name) => !existsSync(join(DECLARATIONS, name, 'host.js')))).toEqual([]);
});

test('it lists every option', () => {
  const listed = tableIn('Options').flatMap(([name]) => codeIn(name));
  expect(() => resolveOptions({ unknown: true }, 'a test')).toThrow(`The options are ${listed.join(', ')}.`);
});
