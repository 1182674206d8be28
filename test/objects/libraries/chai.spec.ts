import { assert, AssertionError } from 'chai';
import { AssertionFactory, Spy } from 'spyswap/proxy';

it('asserts with chai once it is configured', async () => {
  const spy = Spy.create({ save() {}, load() {} }, true);
  spy.proxy.save({ id: 1 });
  AssertionFactory.configure(assert);
  try {
    spy.isCalled('save');
    spy.isCalled('save', 1);
    spy.isCalledWith('save', [[{ id: 1 }]]);
    assert.throws(() => spy.isCalled('load'), AssertionError, /'load'.*expected \+?0 to be above \+?0/);
    assert.throws(() => spy.isCalled('save', 2), AssertionError, /'save'.*expected 1 to equal 2/);
    assert.throws(() => spy.isCalledWith('save', [{ id: 2 }], 0), AssertionError, /'save'.*to deeply equal/);
    assert.deepStrictEqual(spy.callRecords, new Map([['save', [[{ id: 1 }]]]]));
  } finally {
    await AssertionFactory.configureDefault();
  }
});
