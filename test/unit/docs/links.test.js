const { existsSync } = require('node:fs');
const { join, posix } = require('node:path');
const { PAGES, ROOT, read } = require('./pages');

const proseOf = (markdown) => markdown.replace(/^ *(`{3,})[^]*?^ *\1$/gm, '');

/** The anchors that GitHub gives the headings. One that repeats gets a number. */
function anchorsIn(markdown) {
  const slugs = [...proseOf(markdown).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks(page, markdown) {
  const text = proseOf(markdown).replace(/`[^`]*`/g, '');
  const links = [...text.matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => link).filter((link) => !/^\w+:/.test(link));
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = posix.join(posix.dirname(page), path);
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && !anchorsIn(path ? read(target) : markdown).includes(anchor);
  });
}

test.each(PAGES)('every relative link in %s leads somewhere', (page) =>
  expect(brokenLinks(page, read(page))).toEqual([]),
);

test('a missing file or heading is found', () => {
  const markdown = [
    '# `Spy.on`, twice\n# `Spy.on`, twice\n```sh\n# a comment [in code](gone.md)\n```',
    '[`a`](#spyon-twice) [b](#spyon-twice-1) [c](setup.md#options) [d](../LICENSE) [e](https://example.com)',
    '[f](gone.md) [g](setup.md#gone) [h](#a-comment)',
  ].join('\n');
  expect(brokenLinks('docs/new.md', markdown)).toEqual(['gone.md', 'setup.md#gone', '#a-comment']);
});
