const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses } = require('../harness');

const SNAPSHOTS = `import { expect, it } from 'bun:test';
import { run } from './subject';
import { Spy } from 'spyswap';

Spy.mockModule('./dep', { get: () => 'mocked' });

it('is written beside a rewritten read: é😀', () => { expect(run()).toMatchInlineSnapshot(FIRST); });

it('is written on a line of its own, and for a promise or an error', async () => {
  await expect(Promise.resolve(run().length))
    .resolves
    .toMatchInlineSnapshot(SECOND);
  expect(() => { throw new Error(run()); }).toThrowErrorMatchingInlineSnapshot(THIRD);
});

it('is still compared', () => {
  expect(run()).toMatchInlineSnapshot(\`"mocked"\`);
  expect(() => expect(run()).toMatchInlineSnapshot(\`"real"\`)).toThrow();
});
`;
const withSnapshots = (...texts) => SNAPSHOTS.replace(/FIRST|SECOND|THIRD/g, () => texts.shift() ?? '');

test('Bun writes inline snapshots, imports scripts as text and reads UTF-16, as it does without spyswap', async () => {
  const { inspected } = await expectPasses('bun', {
    specs: {
      'dep.ts': "export const get = () => 'real';",
      'subject.ts': "import { get } from './dep';\nexport const run = () => get();",
      'wide.ts': Buffer.from("\uFEFFimport { get } from './dep'; export const wide = () => `é ${get()}`;", 'utf16le'),
      'snapshots.spec.ts': withSnapshots(),
      'text.spec.ts': `import { Spy } from 'spyswap';
        import text from './subject.ts' with { type: 'text' };
        import path from './wide.ts' with { type: 'file' };
        import { wide } from './wide';
        it('imports a script as text', async () => {
          expect(text).toBe("import { get } from './dep';\\nexport const run = () => get();");
          expect((await import('./dep', { with: { type: 'text' } })).default).toBe("export const get = () => 'real';");
          expect(path).toEndWith('wide.ts');
        });
        it('mocks in a UTF-16 file', () => {
          Spy.mockModule('./dep', { get: () => 'mocked' });
          expect(wide()).toBe('é mocked');
        });`,
    },
    env: { CI: 'false' },
    inspect: (folder) => readFileSync(join(folder, 'src/snapshots.spec.ts'), 'utf8'),
    passed: 5,
  });
  expect(inspected).toBe(withSnapshots('`"mocked"`', '`6`', '`"mocked"`'));
});
