const SPY = "import { Spy } from 'spyswap';";

/** The mock names `barrel.ts`, and `app.ts` reads `handler` of `dep.ts` before and after that is reassigned. */
const staysMocked = (barrel, name) => ({
  files: {
    'main.ts': `${SPY} import { run } from './app';
      Spy.mockModule('./barrel', { ${name}: () => 'fake' });
      log(run(), run());`,
    'app.ts': `import { handler, reassign } from './dep';
      export function run() { const result = handler(); reassign(); return result; }`,
    'dep.ts': "export let handler = () => 'first'; export function reassign() { handler = () => 'next'; }",
    'barrel.ts': barrel,
  },
  logs: ['fake', 'fake'],
});

module.exports = {
  'under its own name': staysMocked("export * from './dep';", 'handler'),
  'under the name that a barrel gives it': staysMocked("export { handler as renamed } from './dep';", 'renamed'),
  'back to its first value': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.watchModule('./dep', 'handler'); log(run(), run(), run());`,
      'app.ts': `import { handler, toggle } from './dep';
        export function run() { const result = handler(); toggle(); return result; }`,
      'dep.ts': `const first = () => 'first', next = () => 'next'; export let handler = first;
        export function toggle() { handler = handler === first ? next : first; }`,
    },
    logs: ['first', 'next', 'first'],
  },
  'in a namespace that is first looked at afterwards': {
    files: {
      'main.ts': `${SPY} import { run } from './app';
        const mock = () => Spy.mockModule('./dep', { other: () => 'fake' });
        Spy.mockModule('./dep', { handler: () => 'fake' });
        log(run()); mock(); log(run());`,
      'app.ts': `import * as barrel from './barrel'; import { reassign } from './dep';
        export function run() { const { handler } = barrel; reassign(); return handler(); }`,
      'dep.ts': `export let handler = () => 'first'; export function other() {}
        export function reassign() { handler = () => 'next'; }`,
      'barrel.ts': "export { handler } from './dep';",
    },
    logs: ['fake', 'fake'],
  },
};
