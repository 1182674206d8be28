import type { ModuleRequest } from '../../../rewrite/module-contract';
import { runIn } from '../../scopes/declaring';
import type { Scope } from '../../scopes/scope';
import { createDeepSpy } from '../../spy/deep';
import type { Callable } from '../../spy/replacement';
import { isUnreportedFailure, pointAtCaller } from '../../values/failure';
import { callUser } from '../../values/own-work';
import { asNamespace } from '../exports/namespaces';
import * as errors from './errors';
import type { Call } from './errors';
import { redirectCycles } from './cycles';
import { after, attempt, isPromise } from './eventually';
import { withScopedSpies } from './factory-spies';
import { importingTestFile, type FileModules } from './file-modules';
import type { Eventually, FoundModule } from './hosts/module-host';
import { warnIfNeverImported } from './never-imported';
import { FactoryResult } from './substitute';

type Factory = (real?: unknown) => unknown;

type Produced = [value: unknown, real?: unknown];

/** What set-up files have replaced, by the module's id. */
const forRun = new Map<unknown, { call: Call; result: FactoryResult }>();

/** One call of `Spy.replaceModule`. The compile step puts it in place of the specifier. */
export class Replacement implements Call {
  readonly specifier: string;
  readonly place: string;

  constructor(
    private readonly modules: FileModules,
    private readonly scope: Scope,
    private readonly request: ModuleRequest,
    line: number,
  ) {
    this.specifier = request.specifier;
    this.place = `${modules.facts.file ?? 'unknown file'}:${line}`;
  }

  /** What the call returns. A file that awaits gets a promise of a list, since a module may have a `then`. */
  run(factory: unknown, entryPoint: Callable): unknown {
    const replace = (): Eventually<Produced> => {
      if (factory !== undefined && typeof factory !== 'function') throw errors.factoryIsNoFunction(this, factory);
      return after(this.modules.host.find(this.request), (found) =>
        this.modules.owner ? this.forFile(found, factory as Factory) : this.forRun(found, factory as Factory),
      );
    };
    if (!this.request.awaits) return (replace() as Produced)[0];
    const caller = pointAtCaller(new Error(), entryPoint);
    return Promise.resolve()
      .then(replace)
      .catch((error: Error) => {
        throw withFramesOf(caller, error);
      });
  }

  private forFile(found: FoundModule, factory: Factory | undefined): Eventually<Produced> {
    const replaced = this.modules.owner?.replaced as Map<unknown, Call>;
    const first = replaced.get(found.id);
    if (first) throw errors.replacedTwice(this, first);
    this.assertHasNotRun(found);
    replaced.set(found.id, this);
    const result = new FactoryResult(() => found.exportNames?.() ?? [], this.scope);
    if (!found.exists) warnIfNeverImported(this, result);
    const settle = (): Eventually<Produced> =>
      after(this.produce(found, factory), (box) => (result.settle(...box), box));
    // The real module's imports may lead back to it, and must then get the replacement.
    if (wantsReal(factory) && !found.replaceWhileRealLoads) return after(found.replace(result), settle);
    const early = wantsReal(factory) ? found.replaceWhileRealLoads?.(result) : undefined;
    return after(after(early, settle), (box) => after(found.replace(result), () => box));
  }

  /** Nothing is replaced until the factory has succeeded, as it would stay replaced for all files. */
  private forRun(found: FoundModule, factory: Factory | undefined): Eventually<Produced> {
    const importer = importingTestFile(this.modules.host);
    if (importer) throw errors.helperOfSharedFile(this, importer);
    const first = forRun.get(found.id);
    if (first && first.call.place !== this.place) throw errors.replacedTwice(this, first.call);
    if (!first) this.assertHasNotRun(found);
    const result = first?.result ?? new FactoryResult(() => found.exportNames?.() ?? []);
    return after(this.produce(found, factory), (box) => {
      result.settle(...box);
      forRun.set(found.id, { call: this, result });
      found.onRealRun?.(() => {
        throw errors.ranInSpiteOfReplacement(this);
      });
      return after(found.replaceForRun(result), () => box);
    });
  }

  private assertHasNotRun(found: FoundModule): void {
    const importer = found.loadedBy();
    if (importer !== undefined) throw errors.hasRunAlready(this, importer, !this.modules.owner);
  }

  private produce(found: FoundModule, factory: Factory | undefined): Eventually<Produced> {
    if (!factory) return [withScopedSpies(this.scope, () => createDeepModule(this.specifier))];
    if (!wantsReal(factory)) return [this.call(factory, [])];
    if (!found.exists) throw errors.realIsMissing(this);
    const real = attempt(
      () => after(found.loadReal(), (module) => [module]),
      (cause) => {
        throw errors.realThrew(this, cause);
      },
    );
    return after(real, ([module]) => {
      const given = this.request.awaits ? module : asRequired(module);
      const value = this.call(factory, [given]);
      if (found.namesInCycles) redirectCycles(found.namesInCycles(), module, value, this.scope);
      return [value, given];
    });
  }

  private call(factory: Factory, args: unknown[]): unknown {
    let value: unknown;
    try {
      value = runIn(this.scope, false, () => withScopedSpies(this.scope, () => callUser(factory, undefined, args)));
    } catch (cause) {
      throw errors.factoryThrew(this, cause, args.length > 0);
    }
    if (value === undefined || value === null) throw errors.factoryReturnedNothing(this);
    if (!isPromise(value)) return value;
    // Its failure would be reported as unhandled, and hide this one.
    (value as Promise<unknown>).catch(() => undefined);
    throw errors.factoryIsAsync(this);
  }
}

/** An error that comes after an `await` has lost the user's line. */
function withFramesOf({ stack = '' }: Error, error: Error): Error {
  if (isUnreportedFailure(error)) error.stack = `${String(error)}\n${stack.replace(/^Error:? ?\n/, '')}`;
  return error;
}

function wantsReal(factory: Factory | undefined): boolean {
  return factory !== undefined && factory.length > 0;
}

/** The factory sees the same namespace on every host. A CommonJS module that is a function stays callable. */
function asRequired(module: unknown): unknown {
  if (typeof module !== 'function') return asNamespace(module);
  return new Proxy(module, {
    get: (target, key) => (key === 'default' && !(key in target) ? target : Reflect.get(target, key)),
  });
}

/** Its `default` is a spy like any other export, and has the same members as the module itself. */
function createDeepModule(specifier: string): object {
  const module = createDeepSpy(specifier);
  const own = module.default as object;
  const isExport = (key: string | symbol): key is string => typeof key === 'string' && key !== 'default';
  const inherited = Reflect.getPrototypeOf(own) as object;
  const members = new Proxy(inherited, {
    get: (target, key, receiver) =>
      isExport(key) && !(key in target) ? module[key] : Reflect.get(target, key, receiver),
  });
  Reflect.setPrototypeOf(own, members);
  return module;
}
