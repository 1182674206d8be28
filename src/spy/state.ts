import { isSpy, STATE } from '../values/spy-brand';
import type { SpyState } from './state-types';

export type { Call } from './call-log';
export * from './ledger';
export type * from './state-types';
export { isSpy, STATE };

export function stateOf(spy: object): SpyState {
  return (spy as { [STATE]: SpyState })[STATE];
}
