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
  isolateModules(work: () => unknown): void;
  isolateModulesAsync(work: () => unknown): Promise<void>;
  unstable_mockModule(specifier: string, factory: () => unknown, options: { virtual: boolean }): void;
  unstable_unmockModule?(specifier: string): void;
}

/** A realm of Jest serves one test file, so there is one set of modules to own. */
let owner: object | undefined;
/** By the module's id and by its specifier: the step that gives Jest its replacement again. */
const inForce = new Map<string, () => void>();
/** Over when the last load of a real module has passed Jest's look at its mocks. */
let lastGap: Promise<unknown> = Promise.resolve();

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
    linksAhead: handles.meta !== undefined,
    isolateModules: (work, waits) => (waits ? api.isolateModulesAsync(work) : api.isolateModules(work)),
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
  const keys = specifier.startsWith('.') ? [id] : [id, specifier];
  let loadsReal = false;

  const replace = (substitute: Substitute): void => {
    for (const key of keys) inForce.set(key, () => replace(substitute));
    // A virtual mock goes by its spelling, and would miss the others of a module that exists.
    const options = { virtual: !exists };
    api.doMock(specifier, () => substitute.exports(), options);
    const linked = (): unknown => after(substitute.ready(), () => toLink(substitute, exportNames()));
    if (handles.meta) api.unstable_mockModule(specifier, linked, options);
  };
  const keepReal = (): void => {
    for (const key of keys) inForce.delete(key);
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
      loadsReal = true;
      return importReal(id, request, () => api.unstable_unmockModule?.(specifier)).finally(() => (loadsReal = false));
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
 * Jest has no `importActual`, so the mock is lifted. An importer that came meanwhile would get the real module too. So
 * that waits until the others have come to rest, and ends as soon as Jest has looked.
 */
async function importReal(id: string, request: ModuleRequest, lift: () => void): Promise<unknown> {
  // Jest gives a package and its file in `__mocks__` one id.
  const key = inForce.has(id) ? id : id.replace(/\\/g, '/').replace(/^.*\/__mocks__\/(.*)\.\w+$/, '$1');
  if (!inForce.has(key)) return request.load();
  const rest = (): Promise<unknown> =>
    new Promise((resolve) => callOn(builtInModule('node:timers'), 'setImmediate', resolve));
  const gap = lastGap.then(rest).then(async () => {
    lift();
    const loading = request.load() as Promise<unknown>;
    await Promise.race([rest().then(rest), loading.catch(() => undefined)]);
    inForce.get(key)?.();
    return [loading];
  });
  lastGap = gap;
  return (await gap)[0];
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
