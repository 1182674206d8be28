import { createFreeSpy } from './spy/create-spy';
import { changeSettings } from './spy/settings';
import { forgetAllCalls } from './spy/state';
import { COMPARE, IGNORE, MAPPER } from './values/markers';

export type { SpyInstance } from './spy-api';

export const Spy = Object.assign(
  function Spy(name?: string) {
    return createFreeSpy(name);
  },
  { IGNORE, COMPARE, MAPPER, resetAll: forgetAllCalls, configure: changeSettings },
);
