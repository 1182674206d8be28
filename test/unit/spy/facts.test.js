import { Spy } from 'spyswap';
import { createSpy } from '../../../src/spy/create-spy';
import { failureOf } from './failure-of';

function calledWith(...calls) {
  const spy = Spy('save');
  for (const args of calls) spy(...args);
  return spy;
}

describe('counting facts', () => {
  it('pass quietly', () => {
    const spy = calledWith([], []);
    expect([spy.wasCalled(), spy.wasCalled(2), Spy().wasCalled(0), Spy().wasNotCalled()]).toEqual(Array(4).fill());
  });

  it('say how many calls there were, and how many were expected', () => {
    expect(() => calledWith().wasCalled()).toThrow('save was expected to be called, but it was never called.');
    expect(() => calledWith([]).wasCalled(2)).toThrow('save was expected to have 2 calls, but it had 1 call.');
    expect(() => calledWith([]).wasCalled(0)).toThrow('to have 0 calls, but it had 1 call.');
    expect(() => calledWith([], []).wasNotCalled()).toThrow('to have 0 calls, but it had 2 calls.');
  });
});

describe('wasCalledWith', () => {
  it('passes if any call matches, trailing undefined aside', () => {
    expect(calledWith([1], [2, undefined], [3]).wasCalledWith(2)).toBeUndefined();
  });

  it('lists each call with its difference', () => {
    expect(failureOf(() => calledWith([7, { size: 3 }], []).wasCalledWith(7, { size: 4 })).message).toBe(
      [
        'save was considered to be called with the following arguments:',
        '',
        '    --> [7, {size: 4}]',
        '',
        'Actually there were:',
        '',
        'call 0: [7, {size: 3}]',
        '        --> 1 / size / different number [3 != 4]',
        'call 1: []',
        '        --> 0 / one was undefined [undefined != 7]',
        '',
      ].join('\n'),
    );
  });

  it('tries the calls oldest first, each once, and stops at a match', () => {
    const seen = [];
    const spy = calledWith([1], [2], [3]);
    spy.wasCalledWith(Spy.COMPARE((value) => seen.push(value) === 2));
    failureOf(() => spy.wasCalledWith(Spy.COMPARE((value) => !seen.push(value))));
    expect(seen).toEqual([1, 2, 1, 2, 3]);
  });

  it('ends when comparing calls the spy again', () => {
    const spy = Spy();
    spy(spy);
    const callsSpy = Spy.MAPPER([spy], 'never');
    expect(() => spy.wasCalledWith(callsSpy)).toThrow('Spy.MAPPER failed');
  });

  it('takes a COMPARE that throws for a mismatch of that call alone', () => {
    const spy = calledWith([1], [2]);
    const isTwo = Spy.COMPARE((value) => expect(value).toBe(2));
    spy.wasCalledWith(isTwo);
    expect(() => spy.wasNotCalledWith(isTwo)).toThrow('was expected not to be called');
    calledWith([1]).wasNotCalledWith(isTwo);
  });

  it.each(['wasCalledWith', 'hasCallHistory', 'hasProps'])(
    '%s surfaces what COMPARE threw if nothing matches',
    (fact) => {
      const error = new Error('mine');
      const throwing = Spy.COMPARE(() => {
        throw error;
      });
      expect(failureOf(() => calledWith([{ id: 1 }])[fact]({ id: throwing }))).toBe(error);
    },
  );

  it.each(['wasCalledWith', 'wasNotCalledWith'])('%s refuses a COMPARE that returns a promise', (fact) => {
    expect(() => calledWith([1])[fact](Spy.COMPARE(async () => false))).toThrow('returned a promise');
    expect(() => calledWith([1])[fact](Spy.COMPARE(() => Promise.reject(1)))).toThrow('returned a promise');
  });

  it("honours the runner's matchers", () => {
    const spy = calledWith([1, { id: 'a', tags: ['x'] }]);
    spy.wasCalledWith(expect.any(Number), expect.objectContaining({ tags: expect.arrayContaining(['x']) }));
    expect(() => spy.wasCalledWith(expect.any(String))).toThrow('asymmetric matcher failed [1 != Any<String>]');
  });
});

describe('wasNotCalledWith', () => {
  it('passes for other arguments, and for no calls', () => {
    expect([calledWith([1]).wasNotCalledWith(2), Spy().wasNotCalledWith()]).toEqual([undefined, undefined]);
  });

  it('shows the arguments that were not expected', () => {
    expect(failureOf(() => calledWith([1], [2]).wasNotCalledWith(2)).message).toMatch(
      /not to be called with.*--> \[2\].*call 0: \[1\]\n +--> 0 \/ different number \[1 != 2\]\ncall 1: \[2\]\n$/s,
    );
  });
});

describe('hasCallHistory', () => {
  it('reads an array as a list of arguments, and anything else as one argument', () => {
    expect(calledWith([1, 2], ['a'], [[1, 2]], []).hasCallHistory([1, 2], 'a', [[1, 2]], [])).toBeUndefined();
  });

  it('reads one array of lists as the whole history only if there were that many calls', () => {
    calledWith([1], [2]).hasCallHistory([[1], [2]]);
    calledWith([[1], [2]]).hasCallHistory([[1], [2]]);
    expect(() => calledWith([1]).hasCallHistory([[1]])).toThrow('had other calls than expected');
    expect(() => calledWith([1], [2], [3]).hasCallHistory([[1], [2]])).toThrow('to have 1 call, but it had 3');
  });

  it('checks the count before any argument', () => {
    const comparator = Spy();
    expect(() => calledWith([1], [2]).hasCallHistory(Spy.COMPARE(comparator))).toThrow('1 call, but it had 2 calls');
    comparator.wasNotCalled();
  });

  it('shows the expected history and each difference', () => {
    const { message } = failureOf(() => calledWith([1], [2]).hasCallHistory(1, 3));
    expect(message).toContain('The expected history is:\n\ncall 0: [1]\ncall 1: [3]\n');
    expect(message).toContain('call 0: [1]\ncall 1: [2]\n        --> 0 / different number [2 != 3]\n');
  });

  it('always fails with no entries', () => {
    expect(() => calledWith().hasCallHistory()).toThrow('use wasNotCalled() instead');
    expect(() => calledWith([]).hasCallHistory()).toThrow('to have 0 calls, but it had 1 call');
  });
});

describe('hasProps', () => {
  it('compares the first argument of the latest call in full', () => {
    const spy = calledWith([{ a: 0 }], [{ a: 1, b: 2 }, 'context']);
    spy.hasProps({ a: 1, b: Spy.IGNORE });
    expect(() => spy.hasProps({ a: 1 })).toThrow(
      /{a: 1}.*{a: 1, b: 2}.*--> b \/ one was undefined \[2 != undefined\]/s,
    );
    expect(() => Spy().hasProps({})).toThrow('never called');
  });
});

describe('a failed fact', () => {
  const failing = [
    ['wasCalled', [2], { actual: 1, expected: 2 }],
    ['wasNotCalled', [], { actual: 1, expected: 0 }],
    ['wasCalledWith', ['b'], { actual: ['a'], expected: ['b'] }],
    ['wasNotCalledWith', ['a'], {}],
    ['hasCallHistory', ['b'], { actual: [['a']], expected: [['b']] }],
    ['hasProps', ['b'], { actual: 'a', expected: 'b' }],
  ];

  it.each(failing)('%s is a plain error that names the spy, lists its calls and points at the test', (fact, args) => {
    const error = failureOf(() => calledWith(['a'])[fact](...args));
    expect(error.constructor).toBe(Error);
    expect(error.message).toMatch(/^save .*\ncall 0: \['a'\]\n( {8}--> .*\n)?$/s);
    expect(error.stack.match(/^ +at .*/m)[0]).toContain('facts.test.js');
  });

  it.each(failing)('%s carries the two values, if there are just two', (fact, args, compared) => {
    const { actual, expected } = failureOf(() => calledWith(['a'])[fact](...args));
    expect({ actual, expected }).toEqual(compared);
  });

  it('carries no values when several calls were tried', () => {
    expect(failureOf(() => calledWith([1], [2]).wasCalledWith(3))).not.toHaveProperty('expected');
  });

  it('explains how calls may have passed the spy by, only when some are missing', () => {
    const spy = createSpy({ name: 'save', snapshot: '', replacement: { explainMissingCalls: () => ['A hint.'] } });
    for (const fact of ['wasCalled', 'wasCalledWith', 'hasCallHistory']) expect(() => spy[fact](1)).toThrow('A hint.');
    expect(() => spy.wasCalled()).toThrow('A hint.');
    spy(2);
    expect(failureOf(() => spy.wasNotCalled()).message).not.toContain('A hint.');
    expect(failureOf(() => spy.wasCalledWith(1)).message).not.toContain('A hint.');
  });
});

describe('queries', () => {
  it('give the arguments of any call', () => {
    const spy = calledWith(['a', 'b'], ['c', 'd']);
    expect(spy.getCallCount()).toBe(2);
    expect([...spy.getCallArguments(), ...spy.getCallArguments(1)]).toEqual(['a', 'b', 'c', 'd']);
    expect([spy.getCallArgument(), spy.getCallArgument(1, 1), spy.getCallArgument(0, 2)]).toEqual([
      'a',
      'd',
      undefined,
    ]);
    expect([spy.getFirstCallArgument(), spy.getFirstCallArgument(1)]).toEqual(['a', 'c']);
    expect([spy.getLatestCallArgument(), spy.getLatestCallArgument(1), spy.getProps()]).toEqual(['c', 'd', 'c']);
  });

  it.each([-1, 0.5, 1, NaN, 'length'])('refuse the call number %p', (number) => {
    for (const query of ['getCallArguments', 'getCallArgument', 'getFirstCallArgument']) {
      expect(() => calledWith([1])[query](number)).toThrow(new RegExp(`save has no call number '?${number}`));
    }
  });

  it.each(['getLatestCallArgument', 'getProps'])('%s needs a call', (query) => {
    expect(() => Spy()[query]()).toThrow('never called');
  });

  it('return copies of the lists, but the arguments themselves', () => {
    const argument = {};
    const spy = calledWith([argument]);
    spy.getCallArguments().push(1);
    spy.getAllCallArguments()[0].push(1);
    spy.getAllCallArguments().push([]);
    spy.mock.calls[0].push(1);
    argument.changed = true;
    expect(spy.getAllCallArguments()).toEqual([[{ changed: true }]]);
  });

  it('show the calls with notes', () => {
    expect(calledWith([1], ['a']).showCallArguments(['', 'note'])).toBe("call 0: [1]\ncall 1: ['a']\n        note\n");
  });
});

describe('useOwnEquals', () => {
  afterEach(() => Spy.configure({ useOwnEquals: true }));
  const lenient = (id) => ({ id, equals: () => true });

  it('is copied into a spy when it is made, and can be changed there', () => {
    const before = calledWith([lenient(1)]);
    Spy.configure({ useOwnEquals: false });
    Spy.configure({ useOwnEquals: undefined });
    const after = calledWith([lenient(1)]);
    before.wasCalledWith(lenient(2));
    expect(() => after.wasCalledWith(lenient(2))).toThrow('different number');
    after.configure({ useOwnEquals: true }).wasCalledWith(lenient(2));
  });
});
