import { callOn } from '../../../runners/probing';
import { peek } from '../../../values/kinds';
import { exportNamesOf } from './export-names';
import { CommonJsLoader, KEPT_REAL, type NodeModule, type NodeRequire } from './commonjs-loader';
import type { FoundModule, HostFinder } from './module-host';

let loader: CommonJsLoader | undefined;

/** Node's own CommonJS loader: the output of `tspc`, and whatever a `require` hook compiles. */
export const findCommonJsHost: HostFinder = (handles) => {
  const module = handles.module as NodeModule;
  const require = handles.require as NodeRequire;
  if (typeof peek(peek(module, 'constructor'), '_load') !== 'function' || typeof require !== 'function')
    return undefined;
  const node = (loader ??= new CommonJsLoader(require));
  const table = (): ReturnType<CommonJsLoader['tableOf']> => node.tableOf(module);
  const find = (specifier: string): FoundModule => {
    const { id, exists } = node.resolve(specifier, module);
    return {
      id,
      exists,
      exportNames: () =>
        exportNamesOf(id, (next, importer) => callOn(node.requireFrom(importer), 'resolve', next) as string),
      loadedBy: () => node.importerOf(id, table()),
      loadReal: () => node.loadReal(id, specifier, module),
      replace: (substitute) => node.setRule(table(), id, substitute),
      replaceForRun: (substitute) => node.setRule(node.shared, id, substitute),
      keepReal: () => node.setRule(table(), id, KEPT_REAL),
    };
  };
  return {
    isolatesFiles: false,
    makePrivate: () => node.makePrivate(module, require),
    owner: () => (table() === node.shared ? undefined : table()),
    importers: () => importersOf(module),
    find: ({ specifier }) => find(specifier),
    adopt: (id) => find(id as string),
    load: (id) => require(id as string),
    resetModules: () => node.reset(table()),
    release: () => void node.reset(table()),
  };
};

export function importersOf(module: unknown): string[] {
  const files: string[] = [];
  for (let next = peek(module, 'parent'); next && files.length < 100; next = peek(next, 'parent')) {
    files.push(String(peek(next, 'filename')));
  }
  return files;
}
