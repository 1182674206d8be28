const spec = (body) => `import { Spy } from 'spyswap'; import { same } from './same';\n${body}`;

/** Specs that pass in any order, with no option. */
module.exports = {
  'a-forms.spec.ts': spec(`import { atLoad, later, now, pool, routes, whole } from './users';
    let table = 'first';
    const db = Spy.replaceModule('./db', () => ({ query: Spy('query').returns('factory'), get TABLE() { return table; } }));
    describe('a factory', () => {
      it('reaches every route', async () => same([...routes(), await later()], ['factory', 'factory', 'factory', 'factory']));
      it('has live getters', () => { table = 'second'; same([atLoad, now()], ['first', 'second']); });
      it('leaves out a name', () => same(typeof pool(), 'undefined'));
      describe('in a suite', () => {
        db.query.returns('suite');
        for (const round of [1, 2]) {
          it('has spies that start afresh, round ' + round, () => {
            db.query.wasNotCalled();
            same(routes()[0], 'suite');
            db.query.returns('left over');
          });
        }
      });
      it('takes mockModule on top', () => {
        Spy.mockModule('./db', { query: () => 'on top' });
        same(routes(), ['on top', 'on top', 'on top']);
      });
    });`),
  'b-deep.spec.ts': spec(`import { pool, routes, whole } from './users';
    const db = Spy.replaceModule(import('./db'));
    describe('no factory', () => {
      db.query.returns('deep');
      for (const round of [1, 2]) {
        it('gives deep spies by every route, round ' + round, () => {
          same(routes(), ['deep', 'deep', 'deep']);
          db.query.wasCalled(3);
          new (pool())();
          db.Pool.wasCalled(1);
          whole().connect();
          db.default.connect.wasCalled(1);
        });
      }
    });`),
  'c-order.spec.ts': spec(`import { routes, whole } from './users';
    import { names } from './system';
    import { signUp } from './sign-up';
    import { viaPong } from './ping';
    const users = Spy.watchModule('./users', 'routes');
    Spy.replaceModule('./ping', (real) => ({ ...real, ping: () => 'fake' }));
    const db = Spy.replaceModule('./db', () => ({ query: () => answer }));
    Spy.replaceModule('node:os', (real) => ({ ...real, hostname: () => 'fake' }));
    Spy.replaceModule('./mailer', () => class { send() { return 'whole'; } });
    const answer = 'below';
    describe('replacements', () => {
      it('run ahead of other mocks, with what they use', () => { same(routes()[0], 'below'); users.routes.wasCalled(1); });
      it('hold for a cycle through the real module', () => same(viaPong(), 'fake'));
      it('hold for both spellings of a built-in module, and its default', () => same(names(), ['fake', 'fake', 'fake']));
      it('are their own default', () => same(whole() === db, true));
      it('may be a class', () => same(signUp(), 'whole'));
    });`),
  'replaces-clock.ts': `import { Spy } from 'spyswap';
    export const clock = Spy.replaceModule('./clock', () => ({ now: Spy().returns('helper') }));`,
  'd-helper.spec.ts': spec(`import { clock } from './replaces-clock';
    import { atLoad, stamp } from './stamp';
    Spy.replaceModule('./db', () => ({}));
    it('a helper replaces a module for its file', () => { same([atLoad, stamp()], ['helper', 'helper']); clock.now.wasCalled(1); });`),
  'e-captured.spec.ts': spec(`import { kept } from './stamp';
    Spy.replaceModule('./db', () => ({}));
    describe('a captured function', () => {
      it('is real without a mock', () => { Spy.mockModule('./stamp', 'stamp'); same(kept.now(), 'real'); });
      it('follows a mock, though another mocked module has loaded it', () => {
        Spy.mockModule('./clock', { now: () => 'test' });
        same(kept.now(), 'test');
      });
    });`),
  'f-shared.spec.ts': spec(`import { stamp } from './stamp';
    import { signUp } from './sign-up';
    describe('a file that shares its modules', () => {
      it('has the real ones', () => same([stamp(), signUp()], ['real', 'real']));
      it('fails one test for a mocked module that throws', () => {
        let message = '';
        try { Spy.mockModule('./broken', 'run'); } catch (error) { message = (error as Error).message; }
        same(/it cannot load[^]*Spy\\.replaceModule/.test(message), true);
      });
    });`),
  'g-above.spec.ts': spec(`process.env.ABOVE_MOCK = 'set';
    Spy.mockModule('./config', { connect: () => 'fake' });
    it('a statement above a mock runs before its module loads', async () => {
      const { target } = await import('./target');
      if (target().join() !== 'set,fake') throw new Error(target().join());
    });`).replace(`import { same } from './same';`, `import 'node:assert';`),
};
