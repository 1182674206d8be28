import { learnDialects } from './runners';
import type { Spy as SpyApi } from './spy-api';
import { createFreeSpy } from './spy/create-spy';
import { deep, resetDeep } from './spy/deep';
import { forgetAllCalls } from './spy/state';
import { connectStatics } from './statics';
import { reportingToCaller } from './values/failure';
import { IGNORE } from './values/marker-brand';
import { COMPARE, MAPPER } from './values/markers';

export type { ComponentSpies, LooseSpies, Spies, SpyInstance } from './spy-api';
export type { Automocked } from './automock-api';
export type { DeepFunction, DeepMembers, DeepPartial, DeepSpy } from './spy/deep-types';
export type { EndsWithBlock, MockCalls } from './spy/mock-method-types';
export type { CallFacts, SpyMembers } from './spy/spy-instance';
export type { Expected, Matcher } from './values/expected';

learnDialects();

/** Makes spies, and puts them in the place of methods and exports. */
export const Spy = Object.assign(
  function Spy(name?: string) {
    return createFreeSpy(name);
  },
  connectStatics(),
  { IGNORE, COMPARE, MAPPER, resetAll: reportingToCaller(forgetAllCalls) },
  { deep: reportingToCaller(deep), resetDeep: reportingToCaller(resetDeep) },
) as unknown as SpyApi;
