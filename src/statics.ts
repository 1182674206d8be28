import { watchLoadedModules } from './compiled/announcements';
import { beginFile } from './compiled/compiled-file';
import { automockModule } from './mocks/automock-module';
import { restoreAll } from './mocks/core/active-mocks';
import { initMocks } from './mocks/core/starting';
import { isSpecifier, mockExports, replaceModule } from './mocks/module-mocks';
import { mockMembers, partNamed, spyOn } from './mocks/object-mocks';
import { routine } from './mocks/routine';
import { joinRun } from './scopes/globals';
import { useRoutine } from './scopes/tests';
import { configure, setup } from './set-up';
import { globalState, sharedState } from './shared-state';
import { reportingToCaller } from './values/failure';

const ownStatics = {
  on: reportingToCaller(
    (holder: unknown, key: PropertyKey, accessor?: unknown) =>
      spyOn(holder, [key], partNamed(accessor, holder, key))[0],
  ),
  onMany: reportingToCaller((holder: unknown, ...keys: PropertyKey[]) => spyOn(holder, keys)),
  mock: reportingToCaller((holder: unknown, ...keys: PropertyKey[]) => mockMembers(holder, keys, false)),
  mockModule: reportingToCaller((module: unknown, ...args: unknown[]) => mockExports('mockModule', module, args)),
  automockModule: reportingToCaller(automockModule),
  replaceModule: reportingToCaller(replaceModule),
  watchModule: reportingToCaller((module: unknown, ...args: unknown[]) => mockExports('watchModule', module, args)),
  mockReactComponents: reportingToCaller((holder: unknown, ...keys: PropertyKey[]) =>
    isSpecifier(holder) ? mockExports('mockReactComponents', holder, keys) : mockMembers(holder, keys, true),
  ),
  // These two may be passed as hooks, and a runner would wait for a function with a parameter to call it.
  initMocks: reportingToCaller((...args: unknown[]) => initMocks(args[0])),
  restoreAll: reportingToCaller(() => restoreAll()),
  configure: reportingToCaller(configure),
  setup: reportingToCaller(setup),
};

/**
 * The members of `Spy` that replace things. A realm has one swap table and one set of hooks, so the first copy of the
 * package to load provides them for all later ones.
 */
export function connectStatics(): typeof ownStatics {
  const first = sharedState('mocks', () => {
    globalState.beginFile = beginFile;
    useRoutine(routine);
    watchLoadedModules();
    return { statics: ownStatics, joinRun };
  });
  first.joinRun();
  return first.statics;
}
