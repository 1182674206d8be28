import type { OnLoadArgs, OnLoadResult, OnResolveResult, PluginBuild } from 'esbuild';
import { digest } from '../compile/cache';
import { literal } from '../factories/record-text';

/** Relative, so that no rule of the user's for packages takes it for one. */
const PREFIX = './spyswap-virtual-';
const NAMESPACE = 'spyswap';

export type Place = Pick<OnLoadArgs, 'path' | 'namespace' | 'suffix' | 'pluginData'>;

/** Specifiers, as literals, for modules that have none. The importer modules' callback loads those with contents. */
export class VirtualModules {
  private readonly targets = new Map<string, OnResolveResult>();

  constructor(build: PluginBuild) {
    build.onResolve({ filter: /^\.\/spyswap-virtual-/ }, ({ path }) => this.targets.get(path));
  }

  /** `name` is what the bundle's comments and source map call it. */
  withContents(name: string, contents: OnLoadResult): string {
    return this.add(name, { path: name, namespace: NAMESPACE, pluginData: contents });
  }

  /** For a module that another plugin has resolved. */
  forPlace({ path, namespace, suffix, pluginData }: Place): string {
    return this.add(`${namespace}:${path}${suffix}`, { path, namespace, suffix, pluginData });
  }

  private add(key: string, target: OnResolveResult): string {
    const specifier = PREFIX + digest(key).slice(0, 16);
    this.targets.set(specifier, target);
    return literal(specifier);
  }
}
