const filesWith = (prefix) => ({
  'main.ts': `import { Spy } from 'spyswap'; import { early, run } from '${prefix}app';
    Spy.mockModule('./dep', { send: () => 'fake' });
    log(early, ...run(), ADDED);`,
  'app.ts': `import { send } from '${prefix}dep';
    const local = (send: () => string) => send();
    export const early = send(), run = () => [send(), local(() => 'local'), ADDED];`,
  'dep.ts': "export const send = () => 'real';",
  'support.ts': "export const NAME = 'added';",
});

const scenario = (on, prefix, transformers) => ({
  on,
  transformers,
  files: filesWith(prefix),
  logs: ['fake', 'fake', 'local', 'added', 'added'],
});

module.exports = {
  'transformers ahead of ours': scenario(/TypeScript/, './', ['rebuildCalls', 'addImport', 'spyswap']),
  'transformers after ours': scenario(/TypeScript/, './', ['spyswap', 'rebuildCalls', 'addImport']),
  'ours twice': scenario(/TypeScript/, './', ['spyswap', 'addImport', 'spyswap']),
  'aliases that are resolved ahead of ours': scenario(/TypeScript to ES/, '@/', [
    'resolveAliases',
    'addImport',
    'spyswap',
  ]),
};
