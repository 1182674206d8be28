const MarkdownIt = require('markdown-it');

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const FILE_NAME = /^\/\/ ((?:[\w-][\w.-]*\/)*[\w-][\w.-]*\.(?:[cm]?[jt]sx?))[ \t]*\r?\n/;

/**
 * The TypeScript examples of a Markdown page, as `{ path: text }`. A block is the file that a comment on its first line
 * names, or else a test file. Blocks marked `fragment` are left out.
 */
function examplesIn(markdown) {
  const files = {};
  for (const { type, info, content, map } of new MarkdownIt().parse(markdown, {})) {
    const [language, ...marks] = info.trim().split(/\s+/);
    if (type !== 'fence' || !Object.hasOwn(EXTENSIONS, language) || marks.includes('fragment')) continue;
    const line = map[0] + 1;
    const path = FILE_NAME.exec(content)?.[1] ?? `line-${line}.test.${EXTENSIONS[language]}`;
    if (path in files)
      throw new Error(`The block on line ${line} is the second one named ${path}. Rename one of them.`);
    files[path] = content;
  }
  return files;
}

module.exports = { examplesIn };
