const { PAGES, read } = require('./pages');

/** A comment above a block names the host's file that the block shows. */
const blocksIn = (page) =>
  [...read(page).matchAll(/<!-- (part of )?(\S+\/\S+) -->\n\n```[^\n]+\n([^]*?)\n```/g)].map(
    ([, part, path, text]) => ({ page, part, path, text }),
  );

test.each(PAGES)('every marked block of %s is found', (page) => {
  const marks = read(page).match(/<!-- (?!bench: |end -->|prettier-ignore)/g) ?? [];
  expect(blocksIn(page)).toHaveLength(marks.length);
});

test.each(PAGES.flatMap(blocksIn))('$page shows $path as it is tested', ({ part, path, text }) => {
  const tested = read(`test/hosts/declarations/${path}`);
  if (part) expect(tested).toContain(text);
  else expect(text).toBe(tested.trimEnd());
});
