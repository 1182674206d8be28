import type { JasmineSpy } from '../values/dialect';
import { peek } from '../values/kinds';
import { callOn, globals } from './probing';
import type { RunnerKind } from './runner';

export const jasmine: RunnerKind = {
  recognise(hooks) {
    const env = callOn(globals.jasmine, 'getEnv');
    if (!env) return undefined;
    return {
      hooks,
      runKey: [env],
      files: 'together',
      runsAfterEachInOrder: true,
      globalsWrapped: () => skipOneFrame(env),
    };
  },
  dialect: {
    jasmineSpyFactory() {
      const api = peek(globals, 'jasmine') as { createSpy(name: string): JasmineSpy };
      return typeof peek(api, 'createSpy') === 'function' ? () => api.createSpy('spyswap') : undefined;
    },
  },
};

/** Jasmine takes the file of a suite or spec from a fixed place in the stack, which a wrapper has moved by one. */
function skipOneFrame(env: unknown): void {
  const configuration = callOn(env, 'configuration');
  for (const option of ['extraDescribeStackFrames', 'extraItStackFrames']) {
    const frames = peek(configuration, option);
    if (typeof frames === 'number') callOn(env, 'configure', { [option]: frames + 1 });
  }
}
