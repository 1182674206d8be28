import { runAs } from '../values/failure';
import { define } from '../values/kinds';
import { facts } from './facts';
import { outOfOrder } from './order';
import { queries } from './queries';
import { type SpyState, withLoadingCalls } from './state';

type Implementation = (state: SpyState, args: unknown[]) => unknown;

/** `spy.whileLoading()`. Those calls are older than any that ordered mode has left behind, so it does not apply. */
export function whileLoading(state: SpyState): object {
  const view = {};
  for (const [key, run] of Object.entries<Implementation>({ ...facts, ...queries })) {
    if (key === 'getOriginal') continue;
    define(view, key, function member(...args: unknown[]): unknown {
      return runAs(member, () => outOfOrder(() => run(withLoadingCalls(state), args)));
    });
  }
  return view;
}
