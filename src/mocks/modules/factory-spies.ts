import type { Scope } from '../../scopes/scope';
import { observeNewSpies } from '../../spy/new-spies';
import type { SpyState } from '../../spy/state';
import { ScopedSpy } from '../core/scoped-spy';

/** Runs a factory. The spies that it makes start each test as those of a module mock do. */
export function withScopedSpies<Result>(scope: Scope, factory: () => Result): Result {
  let made: SpyState[] | undefined = [];
  const adopt = (state: SpyState): void => {
    const scoped = new ScopedSpy(state, state.behaviour, state.name);
    state.onBehaviourChange = () => scoped.keepBehaviour();
    scope.members.push({ startsWithScope: false, reset: () => scoped.reset(), setAside: () => scoped.setAside() });
  };
  // The behaviour that the factory gives a spy is its first. A deep spy goes on making others afterwards.
  const onCreate = (state: SpyState): void => void (state.replacement || (made ? made.push(state) : adopt(state)));
  try {
    return observeNewSpies(onCreate, factory);
  } finally {
    made.forEach(adopt);
    made = undefined;
  }
}
