import { callOn } from '../../../runners/probing';
import { isObject, peek } from '../../../values/kinds';
import { hasLoadedFile, whenFileLoads } from '../../exports/loaded-modules';
import { addReadFilter } from '../../exports/swap-table';
import { after } from '../eventually';
import { importersOf } from './commonjs';
import { builtInModule, declaredNamesOf, exportNamesOf } from './export-names';
import { pathOf } from './file-url';
import type { FoundModule, HostFinder, Substitute } from './module-host';
import type { HostHandles, ModuleRequest } from '../../../../rewrite/module-contract';

interface JestObject {
  doMock(specifier: string, factory: () => unknown, options: { virtual: boolean }): void;
  dontMock(specifier: string): void;
  requireActual(specifier: string): unknown;
  resetModules(): void;
  unstable_mockModule(specifier: string, factory: () => unknown, options: { virtual: boolean }): void;
  unstable_unmockModule?(specifier: string): void;
}

/** A realm of Jest serves one test file, so there is one set of modules to own. */
let owner: object | undefined;

/** Jest loads all modules anew for each file. It only has to be handed the replacements. */
export const findJestHost: HostFinder = (handles) => {
  const api = (peek(handles.meta, 'jest') ?? fromGlobalsPackage(handles)) as JestObject | undefined;
  if (!api) return undefined;
  return {
    isolatesFiles: true,
    makePrivate: () => void (owner = {}),
    owner: () => owner,
    importers: () => importersOf(handles.module),
    find: (request) => findModule(api, handles, request),
    load: (id) => api.requireActual(id as string),
    resetModules() {
      api.resetModules();
      return () => undefined;
    },
    release() {},
  };
};

/** Jest serves that package itself, and its `module` is no instance of Node's class. */
function fromGlobalsPackage({ require, module }: HostHandles): unknown {
  if (!isObject(module) || peek(module.constructor, '_load') || !peek(require, 'cache')) return undefined;
  return peek(callOn({ require }, 'require', '@jest/globals'), 'jest');
}

function findModule(api: JestObject, handles: HostHandles, request: ModuleRequest): FoundModule {
  const { specifier } = request;
  const importer = pathOf(handles.meta) ?? String(peek(handles.module, 'filename'));
  const require = handles.require ?? callOn(builtInModule('node:module'), 'createRequire', importer);
  const resolved = pathOf({ url: callOn(handles.meta, 'resolve', specifier) }) ?? callOn(require, 'resolve', specifier);
  const exists = typeof resolved === 'string';
  const id = exists ? resolved.replace(/^node:/, '') : specifier;
  const exportNames = (): string[] => (exists ? exportNamesOf(id) : []);
  let inForce: Substitute | undefined;
  let loadsReal = false;

  const replace = (substitute: Substitute): void => {
    inForce = substitute;
    // A virtual mock goes by its spelling, and would miss the others of a module that exists.
    const options = { virtual: !exists };
    api.doMock(specifier, () => substitute.exports(), options);
    const linked = (): unknown => after(substitute.ready(), () => toLink(substitute, exportNames()));
    if (handles.meta) api.unstable_mockModule(specifier, linked, options);
  };
  const keepReal = (): void => {
    api.dontMock(specifier);
    if (handles.meta) api.unstable_unmockModule?.(specifier);
  };
  return {
    id,
    exists,
    exportNames,
    namesInCycles: handles.meta ? () => declaredNamesOf(id) : undefined,
    loadedBy() {
      const loaded = peek(peek(require, 'cache'), id);
      if (!loaded && !(exists && hasLoadedFile(id))) return undefined;
      return importersOf(loaded)[0] ?? 'a set-up file, or an import that has to load ahead of the mocks';
    },
    loadReal() {
      if (!handles.meta) return api.requireActual(specifier);
      // Jest has no `importActual`.
      const substitute = inForce;
      if (substitute) keepReal();
      loadsReal = true;
      return (request.load() as Promise<unknown>).finally(() => {
        loadsReal = false;
        if (substitute) replace(substitute);
      });
    },
    onRealRun(report) {
      if (exists && handles.meta) whenFileLoads(id, () => loadsReal || report());
    },
    replace,
    replaceForRun: replace,
    keepReal,
  };
}

/**
 * Jest copies the keys into a module, and an import of any other name would be a syntax error. The copies cannot
 * follow a getter or an assignment, so a read that finds one is given what the substitute has now.
 */
function toLink(substitute: Substitute, realNames: readonly string[]): object {
  const namespace = substitute.namespace();
  const copies = new Map([...Object.keys(namespace), ...realNames].map((name) => [name, namespace[name]]));
  addReadFilter({
    current: (value, name) => (copies.has(name) && Object.is(copies.get(name), value) ? namespace[name] : value),
    standsIn: () => false,
  });
  return Object.fromEntries(copies);
}
