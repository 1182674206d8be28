import type { Scope } from '../../scopes/scope';
import { isObject, peek, type Bag } from '../../values/kinds';
import { after, attempt, isPromise } from '../modules/eventually';
import type { Eventually, Substitute } from '../modules/hosts/module-host';
import { FactoryResult } from '../modules/substitute';
import { mockIsNotReady, type Named } from './errors';

export interface Recipe {
  named: Named;
  /** Gives the exports in a list, since they may have a `then`. It may give a promise even if nobody can wait. */
  produce(mayWait: boolean): Eventually<[unknown]>;
  /** The generations whose result counts now. A new result goes to the first. */
  generations(): object[];
  /** As under Jest, the value is `module.exports`, and has a default export of its own only with `__esModule`. */
  isCommonJs: boolean;
  /** Whether the real module is loading for the factory, on a host where an importer can then only be one of its imports. */
  isInCycle(): boolean;
  exportNames(): string[];
  scope: Scope | undefined;
}

interface Made {
  view: FactoryResult;
  value?: [unknown];
  pending?: Promise<void>;
}

/** One mock of a module. It is made when it is first imported, and again after the modules have been reset. */
export class ModuleMock implements Substitute {
  readonly scope: Scope | undefined;
  private readonly made = new WeakMap<object, Made>();

  constructor(private readonly recipe: Recipe) {
    this.scope = recipe.scope;
  }

  ready(): Promise<void> | undefined {
    const { pending } = this.make(true);
    return this.recipe.isInCycle() ? undefined : pending;
  }

  exports(): unknown {
    const { view, value } = this.finished();
    return value && this.recipe.isCommonJs ? value[0] : view.exports();
  }

  namespace(): Record<string, unknown> {
    return this.finished().view.namespace();
  }

  /** What the factory has returned. */
  value(mayWait: boolean): Eventually<[unknown]> {
    return after(mayWait ? this.ready() : undefined, () => this.finished().value ?? [this.namespace()]);
  }

  private finished(): Made {
    const made = this.make(false);
    if (!made.pending || this.recipe.isInCycle()) return made;
    // Nobody is left to hear of its failure.
    made.pending.catch(() => undefined);
    throw mockIsNotReady(this.recipe.named);
  }

  private make(mayWait: boolean): Made {
    const { recipe } = this;
    const generations = recipe.generations();
    const known = generations.map((each) => this.made.get(each)).find(Boolean);
    if (known) return known;
    const [generation = this] = generations;
    const made: Made = { view: new FactoryResult(() => recipe.exportNames(), recipe.scope) };
    this.made.set(generation, made);
    const settle = (value: [unknown]): void => {
      Object.assign(made, { value, pending: undefined });
      made.view.settle(recipe.isCommonJs ? asItsOwnDefault(value[0]) : value[0]);
    };
    const done = attempt(
      () => after(recipe.produce(mayWait), settle),
      (error) => {
        this.made.delete(generation);
        throw error;
      },
    );
    if (isPromise(done)) made.pending = done as Promise<void>;
    return made;
  }
}

function asItsOwnDefault(exports: unknown): unknown {
  if (!isObject(exports) || !('default' in exports) || peek(exports, '__esModule')) return exports;
  return new Proxy(exports, { get: (target: Bag, key) => (key === 'default' ? target : target[key]) });
}
