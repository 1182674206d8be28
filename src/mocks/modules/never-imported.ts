import { register } from '../../runners/probing';
import { acceptsHooks, currentRun } from '../../scopes/run';
import { inFile } from '../core/error-parts';
import type { Call } from './errors';
import type { FactoryResult } from './substitute';

/** A replaced module need not exist, so a mistyped specifier shows only in that nothing has imported it. */
export function warnIfNeverImported({ specifier, place }: Call, result: FactoryResult): void {
  if (!acceptsHooks()) return;
  register(currentRun()?.runner.hooks.afterAll, () => {
    if (result.wasAskedFor) return;
    console.warn(
      `spyswap: '${specifier}' is replaced, but there is no such module, and nothing has imported it. Correct the ` +
        `specifier, or remove the call.${inFile(place)}`,
    );
  });
}
