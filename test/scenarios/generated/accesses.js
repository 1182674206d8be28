/**
 * The ways from a file to an export. `top` stands at the head of the file, `inner` just ahead of the read, and `ref`
 * is the reference. `$` is the local name, `KEY` the export's name and `FROM` the specifier.
 * `receiver` is what a call of `ref` passes as `this`; `copies` says that `top` copies the export when the file loads.
 */
const member = (top, ref, traits) => ({ top, ref, receiver: 'a module', ...traits });
const NAMESPACE = 'import * as $ from FROM;';
const REQUIRED = 'const $ = require(FROM);';

const IMPORTS = [
  { top: 'import { KEY as $ } from FROM;', ref: '$' },
  { top: 'import $ from FROM;', ref: '$', only: 'default' },
  member(NAMESPACE, '$.KEY'),
  member(NAMESPACE, '$["KEY"]'),
  member(NAMESPACE, '$[["KEY"][0]]'),
  member(NAMESPACE, '[$][0].KEY'),
  member(NAMESPACE, '$?.KEY', { chain: true }),
  { top: NAMESPACE, inner: 'const { KEY: Picked } = $;', ref: 'Picked' },
  { top: NAMESPACE, inner: 'const Picked = { ...$ }.KEY;', ref: 'Picked' },
  member('import $ from FROM;', '$.KEY', { only: 'commonjs' }),
  member('', '$.KEY', { inner: 'const $ = await import(FROM);', lazy: true }),
  member('', '$.KEY', { inner: 'const [$] = await Promise.all([import(FROM)]);', lazy: true }),
  { inner: 'const { KEY: $ } = await import(FROM);', ref: '$', lazy: true },
  { inner: 'const $ = (await import(FROM)).KEY;', ref: '$', lazy: true },
  { inner: 'const $ = await import(FROM).then((module) => module.KEY);', ref: '$', lazy: true },
];

const REQUIRES = [
  { top: 'const { KEY: $ } = require(FROM);', ref: '$', copies: true },
  { top: 'var $ = require(FROM).KEY;', ref: '$', copies: true },
  member(REQUIRED, '$.KEY'),
  member(REQUIRED, '$[["KEY"][0]]'),
  { top: REQUIRED, inner: 'const { KEY: Picked } = $;', ref: 'Picked' },
  member('', '(require(FROM)).KEY', { lazy: true }),
  { inner: 'const { KEY: $ } = require(FROM);', ref: '$', lazy: true },
  { inner: 'const { KEY: $, ...rest } = require(FROM);', ref: '$', lazy: true },
  member('', '$.KEY', { inner: 'let $; $ = require(FROM);', lazy: true }),
];

/** Files that pass an export on, under the name `as` or else its own. */
const BARRELS = [
  { code: 'export { KEY as passed } from FROM;', as: 'passed' },
  { code: 'export { KEY as default } from FROM;', as: 'default' },
  { code: 'import { KEY as local } from FROM; export { local as passed };', as: 'passed' },
  { code: 'export * from FROM;', skipsDefault: true },
];

const COMMONJS_BARRELS = [
  { code: 'module.exports = require(FROM);' },
  { code: 'const all = require(FROM); module.exports = all;' },
];

module.exports = { BARRELS, COMMONJS_BARRELS, IMPORTS, REQUIRES };
