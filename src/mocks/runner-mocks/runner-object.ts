import type { Load, LoadMethod, RunnerMockFacts, RunnerMockSteps } from '../../../rewrite/runner-mock-contract';
import { isObject, peek } from '../../values/kinds';
import { callUser } from '../../values/own-work';
import { inTurn } from '../modules/eventually';
import type { FileModules } from '../modules/file-modules';
import { factoryIsNoFunction, moduleIsMissing } from './errors';
import { FileMocks } from './file-mocks';
import type { Factory } from './mock-maker';
import { actingFor, forRun } from './registry';
import { holderForSpyOn } from './spied-exports';

/** What a compiled file calls in place of `jest` or `vi`: their methods for modules, and the compile step's own. */
export function createRunnerObject(modules: FileModules, facts: RunnerMockFacts): RunnerMockSteps {
  const file = new FileMocks(modules, facts);
  const object = {
    ...declaringMethods(file),
    ...loadingMethods(file),
    ...resettingMethods(file),
    ...steps(file),
    hoisted: (factory: Factory) => callUser(factory, undefined, []),
    spyOn(holder: unknown, key: unknown, ...accessor: unknown[]): unknown {
      const runner = facts.runner() as { spyOn: Factory };
      return callUser(runner.spyOn, runner, [accessor[0] ? holder : holderForSpyOn(holder, key), key, ...accessor]);
    },
    after: (): unknown => object,
  };
  return object;
}

function declaringMethods(file: FileMocks): object {
  const { maker, facts } = file;
  const isJests = facts.dialect === 'jest';

  const declare = (specifier: string, factory: unknown, options: unknown, isCommonJs: boolean): unknown => {
    const module = file.module(specifier);
    if (typeof factory === 'function') {
      const mayBeMissing = !isJests || peek(options, 'virtual') || module.listed.implicit;
      if (!mayBeMissing && !module.find().exists) throw moduleIsMissing(module);
      file.mock(module, maker.fromFactory(module, factory as Factory, isCommonJs));
    } else if (factory !== undefined && (isJests || !isObject(factory))) throw factoryIsNoFunction(module, factory);
    else if (isJests) file.mock(module, maker.mockOf(module));
    else file.mock(module, maker.withoutFactory(module, peek(factory, 'spy') ? 'spy' : 'vi'));
    return facts.runner();
  };
  const mock = (specifier: string, factory?: unknown, options?: unknown): unknown =>
    declare(specifier, factory, options, isJests);
  const unmock = (specifier: string): unknown => (file.unmock(file.module(specifier)), facts.runner());
  const doMock: typeof mock = (specifier, ...rest) => {
    const runner = mock(specifier, ...rest);
    const dispose = (peek(Symbol, 'dispose') ?? Symbol.for('Symbol.dispose')) as symbol;
    return isJests ? runner : { [dispose]: () => void unmock(specifier) };
  };
  return {
    ...{ mock, doMock, unmock, deepUnmock: unmock, dontMock: unmock, doUnmock: unmock, unstable_unmockModule: unmock },
    setMock: (specifier: string, exports: unknown) => mock(specifier, () => exports),
    unstable_mockModule: (specifier: string, factory: unknown, options: unknown) =>
      declare(specifier, factory, options, false),
    // Nothing is mocked without a call.
    disableAutomock: () => facts.runner(),
    autoMockOff: () => facts.runner(),
  };
}

function loadingMethods(file: FileMocks): object {
  const now = (method: LoadMethod) => (specifier: string) => file.loadNow([method, specifier]);
  const later = (method: LoadMethod) => async (specifier: string) => (await loadLater(file, [method, specifier]))[0];
  return {
    require: now('require'),
    requireActual: now('requireActual'),
    requireMock: now('requireMock'),
    createMockFromModule: now('createMockFromModule'),
    genMockFromModule: now('createMockFromModule'),
    importActual: later('requireActual'),
    importMock: later('requireMock'),
  };
}

function resettingMethods(file: FileMocks): object {
  const { modules, facts } = file;
  const host = (): FileModules['host'] => actingFor(modules)?.host ?? modules.host;
  const resetMocks = (): (() => void) => {
    // Without `adopt`, what a set-up file's factory has made is not kept by the file.
    const undo = [...new Set([file.registry, ...(host().adopt ? [] : [forRun])])].map((registry) => registry.reset());
    return () => undo.forEach((step) => step());
  };
  const isolate = (): (() => void) => {
    const undo = [resetMocks(), ...(host().isolateModules ? [] : [host().resetModules()])];
    return () => undo.forEach((step) => step());
  };
  const inIsolation = (work: Factory, waits: boolean): unknown => {
    const run = (): unknown => callUser(work, undefined, []);
    return host().isolateModules ? host().isolateModules?.(run, waits) : run();
  };
  return {
    resetModules: () => (resetMocks(), host().resetModules(), facts.runner()),
    isolateModules(work: Factory) {
      const undo = isolate();
      try {
        inIsolation(work, false);
      } finally {
        undo();
      }
      return facts.runner();
    },
    async isolateModulesAsync(work: Factory) {
      const undo = isolate();
      try {
        await inIsolation(work, true);
      } finally {
        undo();
      }
    },
  };
}

function steps(file: FileMocks): Omit<RunnerMockSteps, 'after'> {
  const named = [...file.named.values()];
  const mockImplicit = (): void => {
    for (const module of named.filter(({ listed }) => listed.implicit)) {
      const { id } = module.find();
      if (!forRun.mocks.has(id) && !forRun.unmocked.has(id) && module.mockFile)
        file.mock(module, file.maker.mockOf(module));
    }
  };
  return {
    start: () =>
      file.facts.preloads ? inTurn(named, (module) => module.findAll()).then(mockImplicit) : mockImplicit(),
    async settle(loadsReal) {
      await file.settled();
      // Jest cannot link a module for a factory while it links another that shares an import with it.
      if (loadsReal && file.modules.host.linksAhead) await file.preload(file.maker.ingredients);
    },
    preload: (loads) => file.settled().then(() => file.preload(loads)),
    loadLater: (...load) => loadLater(file, load),
    first: (list) => list?.[0],
    afterMocks: (load) => file.settled().then(load),
    importNow: (...load) => file.loadNow(load),
  };
}

async function loadLater(file: FileMocks, load: Load): Promise<[unknown]> {
  await file.settled();
  return file.load(load, true);
}
