import type { HostHandles } from '../../../../rewrite/module-contract';
import { findBrowserHost } from './browser';
import { findBundleHost } from './bundle';
import { findBunHost } from './bun';
import { findCommonJsHost } from './commonjs';
import { findJestHost } from './jest';
import type { HostFinder, ModuleHost } from './module-host';
import { findNodeHost } from './node-esm';
import { findVitestHost } from './vitest';
import { findWebpackHost } from './webpack';

/** In the order in which they are asked: a bundle may run inside any of the later ones. */
const FINDERS: readonly HostFinder[] = [
  findBundleHost,
  findWebpackHost,
  // Bun has a `jest` too.
  findBunHost,
  findJestHost,
  findVitestHost,
  findBrowserHost,
  findNodeHost,
  findCommonJsHost,
];

export function findModuleHost(handles: HostHandles): ModuleHost | undefined {
  for (const find of FINDERS) {
    const host = find(handles);
    if (host) return host;
  }
  return undefined;
}
