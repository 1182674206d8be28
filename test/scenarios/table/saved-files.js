const { everywhere } = require('../harness/everywhere');

const CODE = `import { send as größe, LABEL as 名前, Base as \\u0042ase } from './dep' // a comment
  import { 𝒳 } from './my files/ü (1)'
  import './empty'
  const text = \`😀
\${größe()}\`
  größe()
  log(text, { 名前 }.名前, new Base().kind, 𝒳()) // the last line has no end`;
const LOGS = ['😀\nreal', 'real', 'real', 'real'];
const files = { 'my files/ü (1).ts': "import { send } from '../dep'\nexport const 𝒳 = () => send()", 'empty.ts': '' };

module.exports = {
  ...everywhere('a byte-order mark, CRLF, no semicolons, names outside ASCII, an empty file', CODE, LOGS, {
    files,
    save: (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  }),
  ...everywhere('a hashbang and directives', `'use strict';\n'use client';\n${CODE}`, LOGS, {
    files,
    save: (text) => `#!/usr/bin/env node\n${text}`,
  }),
};
