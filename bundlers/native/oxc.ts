import { createRequire } from 'node:module';
import type * as oxc from 'oxc-parser';

export type Oxc = typeof oxc;

let loaded: Oxc | null | undefined;

/** The parser, or `null` where it has no binary, or can hand over trees only as JSON, which is no faster than Babel. */
export function loadOxc(): Oxc | null {
  if (loaded !== undefined) return loaded;
  // That one release of Node warns of each `require()` of an ES module.
  if (process.version.startsWith('v22.12.')) return (loaded = null);
  try {
    const parser = createRequire(__filename)('oxc-parser') as Oxc;
    return (loaded = parser.rawTransferSupported() ? parser : null);
  } catch {
    return (loaded = null);
  }
}
