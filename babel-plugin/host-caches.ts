import { createRequire } from 'node:module';
import { builtFiles, configFiles, settingKey } from '../rewrite/cache-keys';

interface DependencyApi {
  /** Since Babel 7.17. */
  addExternalDependency?(file: string): void;
}

/** babel-jest, and babel-loader before version 10, key their caches by the JSON of the configuration, which holds `plugin`. */
export function showInCacheKeys(plugin: object): void {
  Object.defineProperty(plugin, 'toJSON', { value: settingKey });
}

/**
 * babel-loader 10 leaves functions out of its key, but checks the times of the files that a plugin depends on. Older
 * versions cache nothing for such a plugin, so they are not told.
 */
export function nameDependencies(api: object): void {
  const loaded = Object.keys(createRequire(__filename).cache);
  if (!loaded.some((file) => /babel-loader[\\/]lib[\\/]serialize\.js$/.test(file))) return;
  for (const file of [...builtFiles(), ...configFiles()]) (api as DependencyApi).addExternalDependency?.(file);
}
