import { resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';

/** The specs or the set-up files of a bundle, which Angular tells apart by the names of its entry points. */
export function entriesOf({ entryPoints = {}, absWorkingDir = '' }: BuildOptions, kind: 'spec' | 'setup'): string[] {
  const entries = Object.entries(entryPoints as Record<string, string>);
  return entries.flatMap(([name, file]) => (name.startsWith(`${kind}-`) ? [resolve(absWorkingDir, file)] : []));
}
