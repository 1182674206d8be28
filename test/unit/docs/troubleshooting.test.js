const { existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, read } = require('./pages');

const source = ['src', 'rewrite', 'transformer', 'bundlers', 'frameworks']
  .filter((folder) => existsSync(join(ROOT, folder)))
  .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read(path).replace(/['"`] \+\n\s*['"`]/g, ''))
  .join('\n');

// Node words the error of a missing package.
const headings = [...read('docs/troubleshooting.md').matchAll(/^### `(?!Cannot find module)(.+)`$/gm)];

test.each(headings.map(([, heading]) => heading))('the package has an error that says: %s', (heading) => {
  const [longest] = heading.split('…').sort((a, b) => b.length - a.length);
  expect(source.includes(longest.replace(/^\W+|\W+$/g, ''))).toBe(true);
});
