import type { Behaviour } from '../../spy/behaviour';
import type { Callable } from '../../spy/replacement';

/** How the spy of a mock is to be made. */
export interface SpyPlan {
  key: PropertyKey;
  behaviour?: Behaviour;
  /** The function that the behaviour calls, if the user has given one. */
  fake?: Callable;
  /** React is its caller. */
  isComponent?: boolean;
  /** The original is the options object of a Vue component. */
  isVue?: boolean;
}
