import type { Load, RunnerMockFacts } from '../../../rewrite/runner-mock-contract';
import { createFreeSpy } from '../../spy/create-spy';
import { isObject, peek } from '../../values/kinds';
import { callUser } from '../../values/own-work';
import { looksLikeNamespace } from '../exports/namespaces';
import { after, attempt } from '../modules/eventually';
import type { FileModules } from '../modules/file-modules';
import type { Eventually } from '../modules/hosts/module-host';
import { Automocker, type AutomockStyle, type CreateMock } from './automock';
import * as errors from './errors';
import { ModuleMock, type Recipe } from './module-mock';
import type { ModuleOfFile } from './named-module';
import { actingFor, forRun, registryOf, type Registry } from './registry';

export type Factory = (...args: unknown[]) => unknown;

/** Makes a file's mocks: from a factory, from a file in `__mocks__`, or from the real module. */
export class MockMaker {
  /** What the mocks so far will load. */
  readonly ingredients: Load[] = [];

  constructor(
    private readonly modules: FileModules,
    private readonly facts: RunnerMockFacts,
    private readonly preload: (loads: Load[]) => Promise<void>,
  ) {}

  /** The mock that the module has or last had, or else the one that it would get without a factory. */
  mockOf(module: ModuleOfFile): ModuleMock {
    const { id } = module.find();
    return registryOf(actingFor(this.modules)).mocks.get(id) ?? forRun.mocks.get(id) ?? this.withoutFactory(module);
  }

  fromFactory(module: ModuleOfFile, factory: Factory, isCommonJs: boolean): ModuleMock {
    const { needs = [] } = module.listed;
    const isVitests = this.facts.dialect === 'vi';
    const importOriginal = async (): Promise<unknown> => (await module.loadReal(true))[0];
    const run = (): Eventually<[unknown]> => {
      const value = callUser(factory, undefined, isVitests ? [importOriginal] : []);
      if (isCommonJs) return [value];
      return after(value, (exports): [unknown] => {
        if (!isObject(exports) || Array.isArray(exports)) throw errors.factoryGaveNoObject(module, exports);
        return [exports];
      });
    };
    this.ingredients.push(...needs.filter(([method]) => method !== 'require'));
    const produce = (mayWait: boolean): Eventually<[unknown]> =>
      after(mayWait && needs.length > 0 ? this.preload(needs) : undefined, run);
    return this.create(module, produce, isCommonJs);
  }

  withoutFactory(module: ModuleOfFile, style: AutomockStyle = this.facts.dialect): ModuleMock {
    const mockFile = style === 'spy' ? undefined : module.mockFile;
    if (mockFile) return this.create(module, (mayWait) => this.loadMockFile(module, mayWait), style === 'jest');
    if (!module.find().exists) throw errors.moduleIsMissing(module);
    this.ingredients.push(['requireActual', module.specifier]);
    const produce = (mayWait: boolean): Eventually<[unknown]> =>
      after(module.loadReal(mayWait), ([real]) => [this.automock(module, real, style)]);
    return this.create(module, produce, style === 'jest');
  }

  private create(module: ModuleOfFile, produce: Recipe['produce'], isCommonJs: boolean): ModuleMock {
    const { modules } = this;
    const declaredFor = actingFor(modules);
    // Vitest keeps what a factory has made when it resets the modules.
    const generationOf = (registry: Registry): object => (this.facts.dialect === 'vi' ? registry : registry.generation);
    const generations = (): object[] => {
      const file = declaredFor ?? actingFor(modules);
      if (declaredFor) return [generationOf(registryOf(declaredFor))];
      // A set-up file that has imported its own mock steers that one, so all files must have it.
      return [...(file?.host.adopt ? [generationOf(registryOf(file))] : []), generationOf(forRun)];
    };
    return new ModuleMock({
      named: module,
      produce,
      isCommonJs,
      generations,
      isInCycle: () => module.isInCycle,
      exportNames: () => module.find().exportNames?.() ?? [],
      scope: declaredFor?.scope,
    });
  }

  /** Under Vitest, such a file gets the real module when it imports the one that it stands for. */
  private loadMockFile(module: ModuleOfFile, mayWait: boolean): Eventually<[unknown]> {
    const load = (): Eventually<[unknown]> => module.loadReal(mayWait, module.mockFile?.mock);
    if (this.facts.dialect === 'jest') return after(load(), ([exports]) => [asFlagged(module.asRequired(exports))]);
    const found = module.find(mayWait);
    const mock = registryOf(actingFor(this.modules)).unmocked.has(found.id) ? undefined : this.mockOf(module);
    const restore = (): Eventually<void> => mock && found.replace(mock);
    const loaded = attempt(
      () => after(found.keepReal(), load),
      (error) => {
        void restore();
        throw error;
      },
    );
    return after(loaded, (box) => after(restore(), () => box));
  }

  automock(module: ModuleOfFile, real: unknown, style: AutomockStyle): unknown {
    const runner = this.facts.runner();
    const fn = peek(runner, 'fn');
    const createMock: CreateMock = (implementation) => {
      if (typeof fn === 'function')
        return callUser(fn as Factory, runner, implementation ? [implementation] : []) as never;
      const spy = createFreeSpy();
      return (implementation ? spy.calls(implementation) : spy) as never;
    };
    return new Automocker(createMock, style).mockModule(module.asRequired(real));
  }
}

/** A namespace as Jest's CommonJS has it. */
function asFlagged(exports: unknown): unknown {
  if (!isObject(exports) || !looksLikeNamespace(exports) || peek(exports, '__esModule')) return exports;
  const flagged = Object.defineProperty({}, '__esModule', { value: true });
  for (const key of Object.keys(exports)) {
    Object.defineProperty(flagged, key, { get: () => exports[key], enumerable: true, configurable: true });
  }
  return flagged;
}
