import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Spy } from 'spyswap';
import { snapshotSerializer } from '../../../src/spy/snapshot';
import { failureOf } from './failure-of';

describe('snapshots', () => {
  expect.addSnapshotSerializer(snapshotSerializer);

  it('show a spy by how it was made, at any depth', () => {
    expect({ spies: [Spy(), Spy('save'), Spy.on({ load() {} }, 'load')] }).toMatchInlineSnapshot(`
      {
        "spies": [
          Spy(),
          Spy(save),
          Spy.on(load),
        ],
      }
    `);
  });

  it("show the latest result of the spy's own serialiser, or its text", () => {
    const spy = Spy().addSnapshotSerializer((...args) => `<${args}>`);
    expect(spy).toMatchInlineSnapshot(`<>`);
    spy(1, 2);
    expect(spy.reset()).toMatchInlineSnapshot(`<1,2>`);
    spy(3);
    expect(spy.addSnapshotSerializer((first) => `first: ${first}`)).toMatchInlineSnapshot(`first: 3`);
    spy.addSnapshotSerializer('fixed')(4);
    expect(spy).toMatchInlineSnapshot(`fixed`);
  });

  it('leave a subclass of a spy alone', () => {
    expect(snapshotSerializer.test(class extends Spy() {})).toBe(false);
  });
});

describe('spy.mock', () => {
  it('follows the calls, also when it was read before them', () => {
    const spy = Spy().returns('a');
    const { mock } = spy;
    const holder = { spy };
    expect(mock.calls).toEqual([]);
    holder.spy(1);
    expect(mock.calls).toStrictEqual([[1]]);
    const error = failureOf(() => spy.throws()(2));
    expect([mock.callCount(), mock.lastCall, mock.calls[1].arguments]).toEqual([2, [2], [2]]);
    expect(mock.contexts).toEqual([holder, undefined]);
    expect(mock.results).toEqual([
      { type: 'return', value: 'a' },
      { type: 'throw', value: error },
    ]);
    expect(spy.reset().mock.calls).toEqual([]);
  });

  it('shows a call that is still running as incomplete', () => {
    const spy = Spy().calls(() => spy.mock.results);
    expect(spy()).toEqual([{ type: 'incomplete', value: undefined }]);
    expect(spy.mock.results[0].type).toBe('return');
  });

  it('keeps each result with its call when calls nest, and are read or reset meanwhile', () => {
    const countDown = Spy().calls((n, then) => (n > 0 ? countDown(n - 1, then) + 1 : (then(), 0)));
    const values = () => countDown.mock.results.map(({ value }) => value);
    countDown(2, () => {});
    countDown(1, values);
    expect(values()).toEqual([2, 1, 0, 1, 0]);
    expect(countDown(1, () => countDown.reset())).toBe(1);
    expect(values()).toEqual([]);
  });
});

describe('memory', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');

  async function isCollected(reference) {
    await new Promise((resolve) => setImmediate(resolve));
    collect();
    return reference.deref() === undefined;
  }

  it('lets go of a spy that nothing refers to, even one that was its own argument', async () => {
    const calledSpy = () => {
      const spy = Spy();
      spy.call(spy, spy);
      expect(spy.mock.calls).toHaveLength(1);
      return spy;
    };
    expect(await isCollected(new WeakRef(calledSpy()))).toBe(true);
  });

  it('holds arguments until resetAll, and no longer', async () => {
    const spy = Spy();
    const passed = (argument) => spy(argument) ?? argument;
    const argument = new WeakRef(passed({}));
    expect(await isCollected(argument)).toBe(false);
    Spy.resetAll();
    expect(await isCollected(argument)).toBe(true);
    spy.wasNotCalled();
  });
});

describe('the bundled package', () => {
  const options = { entryPoints: [require.resolve('spyswap')], bundle: true, write: false, minify: true };
  const bundle = (globalName) => buildSync({ ...options, globalName }).outputFiles[0].text;

  it('works in an engine with no timers, no process and no captureStackTrace', () => {
    const message = runInNewContext(`
      delete Error.captureStackTrace;
      ${bundle('one')}
      const spy = one.Spy('bare').resolves(1);
      spy(new Map([[1, spy]]));
      try { spy.wasCalledWith(2) } catch (error) { error.message }`);
    expect(message).toContain('call 0: [new Map([[1, spy]])]');
  });

  it('shares order, settings, markers and resets between copies', () => {
    const counts = runInNewContext(`
      ${bundle('one')} ${bundle('two')}
      const first = one.Spy(), second = two.Spy();
      first(); second(5);
      one.Spy.configure({ enforceOrder: true });
      second.wasCalledWith(one.Spy.COMPARE((value) => value === 5));
      first.wasNotCalled();
      const before = second.getCallCount();
      one.Spy.resetAll();
      [before, second.getCallCount()]`);
    expect([...counts]).toEqual([1, 0]);
  });
});
