import type { Angular } from './installation';

const OTHER_VERSION =
  'spyswap:unit-test is tested with Angular 21 and 22. Upgrade spyswap, or install one of those. To run tests that ' +
  'mock no module meanwhile, set "builder": "@angular/build:unit-test" in angular.json.';

export function lacks({ version }: Angular, what: string): Error {
  return new Error(`spyswap: cannot run on @angular/build ${version}, which lacks ${what}. ${OTHER_VERSION}`);
}

export function builtWithoutPlugin({ version }: Angular): Error {
  return new Error(
    `spyswap: @angular/build ${version} built the tests without spyswap's plugin, so no module mock could work. ` +
      OTHER_VERSION,
  );
}

export function karmaCannotWait(): Error {
  return new Error(
    "spyswap: the option hoist: 'await' cannot be used with Angular's Karma runner, which starts without waiting " +
      'for a spec that awaits its imports. Remove it from "spyswap" in package.json.',
  );
}

export function viMockCannotReach(specifier: string, file: string): string {
  return (
    `spyswap: vi.mock cannot reach '${specifier}' from ${file}, since Angular has bundled that module. ` +
    'Add "spyswap": { "runnerMocks": true } to package.json.'
  );
}
