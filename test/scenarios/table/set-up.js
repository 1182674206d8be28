/** Without a runner. The code is not changed by the compile step in any way that matters, so one route will do. */
const main = (code, outcome) => ({
  files: { 'main.ts': `import { Spy } from 'spyswap'; const object = { save: () => 'real' }; ${code}` },
  on: /Babel to CommonJS/,
  ...outcome,
});

/** The least that a runner can be. */
const RUNNER = `const hooks = { before: [] as any[], after: [] as any[] };
  const given = { beforeEach: (hook: any) => hooks.before.push(hook), afterEach: (hook: any) => hooks.after.push(hook) };
  const runTest = (body: any) => [...hooks.before, body, ...hooks.after].forEach((step) => step());`;

module.exports = {
  'importing works where there is no runner, and Spy.mock needs none': main(
    `const { save } = Spy.mock(object, 'save'); save.returns('mock');
     log(object.save()); Spy.initMocks(); log(object.save()); Spy.restoreAll(); log(object.save(), save.getCallCount());`,
    { logs: ['real', 'mock', 'real', 1] },
  ),
  'Spy.setup takes the hooks of any runner, once': main(
    `${RUNNER} Spy.setup(given); Spy.setup(given); const { save } = Spy.mock(object, 'save');
     export function main() {
       runTest(() => log(object.save(), save.getCallCount()));
       log(object.save(), save.getCallCount(), hooks.before.length, hooks.after.length);
     }`,
    { logs: [undefined, 1, 'real', 0, 1, 1] },
  ),
  'Spy.setup registers the snapshot serialiser': main(
    `${RUNNER} const addSnapshotSerializer = (one: any) => log(one.test(Spy()), one.serialize(Spy('named')));
     Spy.setup({ ...given, expect: { addSnapshotSerializer } });`,
    { logs: [true, 'Spy(named)'] },
  ),
  'afterEachCb replaces the clean-up': main(
    `${RUNNER} Spy.setup({ ...given, afterEachCb: () => log('own clean-up') });
     export function main() { runTest(() => Spy.on(object, 'save')); log(object.save()); }`,
    { logs: ['own clean-up', undefined] },
  ),
  'Spy.setup says which hooks are missing': main("Spy.setup({ beforeEach() {}, runner: 'vitest' });", {
    error: ['Spy.setup found no afterEach', "from 'vitest'", 'Spy.setup({ beforeEach, afterEach, expect })'],
  }),
};
