import { answering, changeBehaviour } from '../spy/behaviour';
import { createFreeSpy } from '../spy/create-spy';
import { answer } from '../spy/invoke';
import { createCallTracker, createStrategies } from '../spy/jasmine';
import { mockEndings } from '../spy/mock-methods';
import type { Loose } from '../spy/signatures';
import { type SpyState, stateOf } from '../spy/state';
import { wrongArguments } from '../values/wrong-arguments';
import { ArgumentRules, type RuleKind } from './argument-rules';
import { createControls, type Reply } from './controls';
import { shallowCopy } from './copies';
import type { FunctionSpy } from './spy-types';

type CopyArguments = (args: unknown[]) => unknown[];

/** A spyswap spy with the members of a Jasmine spy, rules for arguments, and controls for promises and observables. */
export function createFunctionSpy<F extends Loose = Loose>(name?: string): FunctionSpy<F> {
  if (name !== undefined && typeof name !== 'string') {
    throw wrongArguments('createFunctionSpy needs a string for the name', [name], ['createFunctionSpy(name)']);
  }
  const spy: object = createFreeSpy(name);
  const state = stateOf(spy);
  const rules = new ArgumentRules(state.name);
  let queue: Reply[] = [];
  let copyArguments: CopyArguments | undefined;

  state.overrule = (call) => {
    const { args } = call;
    if (copyArguments) call.args = copyArguments([...args]);
    return rules.answerFor(args) ?? queue.shift();
  };

  const controls = createControls({
    setStanding: (reply) => changeBehaviour(state, answering([reply])),
    setQueue: (replies) => (queue = replies),
  });
  const mockReset = () => {
    rules.clear();
    queue = [];
    return mockEndings.mockReset(state);
  };
  const members = {
    // Jasmine's users look for the controls on `and`, and Jest's on the spy itself.
    ...controls,
    and: Object.assign(strategiesOf(state), controls),
    calls: Object.assign(createCallTracker(state), {
      saveArgumentsByValue(copy: CopyArguments = (args) => args.map(shallowCopy)) {
        copyArguments = copy;
      },
    }),
    withArgs: (...args: unknown[]) => ({ and: strategiesForRule(state, rules, args) }),
    calledWith: (...args: unknown[]) => controlsForRule(rules, 'calledWith', args),
    mustBeCalledWith: (...args: unknown[]) => controlsForRule(rules, 'mustBeCalledWith', args),
    mockReset,
    // There is no original to put back.
    mockRestore: () => void mockReset(),
  };
  for (const [key, value] of Object.entries(members)) {
    Object.defineProperty(spy, key, { value, writable: true, configurable: true });
  }
  return spy as FunctionSpy<F>;
}

function strategiesOf(state: SpyState) {
  const strategies = createStrategies(state);
  return Object.assign(strategies, { returnWith: strategies.returnValue });
}

/** The rule gets a state of its own to hold its behaviour, in which strategies still find the spy to return. */
function strategiesForRule(state: SpyState, rules: ArgumentRules, expected: unknown[]) {
  const setAnswer = rules.add('withArgs', expected);
  const ruleState: SpyState = { ...state };
  const strategies = Object.entries(strategiesOf(ruleState)).map(([name, strategy]) => {
    if (typeof strategy !== 'function') return [name, strategy];
    const configure = (...settings: unknown[]) => {
      const spy = strategy(...settings);
      setAnswer((receiver, args, newTarget) => answer(ruleState, receiver, args, newTarget));
      return spy;
    };
    return [name, configure];
  });
  return Object.fromEntries(strategies);
}

function controlsForRule(rules: ArgumentRules, kind: RuleKind, expected: unknown[]) {
  const setAnswer = rules.add(kind, expected);
  let standing: Reply | undefined;
  let queue: Reply[] = [];
  const reply = () => (queue.shift() ?? standing)?.();

  const setStanding = (next: Reply) => {
    standing = next;
    setAnswer(reply);
  };
  const setQueue = (replies: Reply[]) => {
    queue = replies;
    setAnswer(reply);
  };
  const returnValue = (value: unknown) => setStanding(() => value);
  return { ...createControls({ setStanding, setQueue }), returnValue, mockReturnValue: returnValue };
}
