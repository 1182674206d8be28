import { warnIfProduction } from '../rewrite/production';
import { withSpyswap } from './jest/config';
import { ENTRY_POINT, readSettings, type JestOptions } from './jest/settings';
import { createWrapper } from './jest/wrapper';

export { withSpyswap };
export type { JestOptions };

/**
 * The transformer for Jest: `transform: { '\\.tsx?$': ['spyswap/jest', { transformer: '@swc/jest' }] }`.
 * Jest is its only caller, so the signature names no type of Jest, which users would have to install.
 */
export function createTransformer(options?: JestOptions): object {
  const settings = readSettings(options);
  warnIfProduction(ENTRY_POINT);
  return createWrapper(settings);
}

export default { createTransformer, withSpyswap };
