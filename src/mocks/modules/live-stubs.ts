import { CONTRACT, type ConstantAccess } from '../../../rewrite/contract';
import { STUB_LINK_KEY, type Stub, type StubBinding, type StubLink } from '../../../rewrite/native-contract';
import { isObject } from '../../values/kinds';
import { callUser } from '../../values/own-work';
import { deepBrandOf } from '../../values/spy-brand';
import { noteModuleUnderTest } from '../exports/loaded-modules';
import { ownDescriptor } from '../exports/namespaces';
import { addReadFilter, removeReadFilter, type ReadFilter } from '../exports/swap-table';
import type { Substitute } from './hosts/module-host';

/** One variable of a stub, and what it was last given. */
interface Member {
  name: string;
  value: unknown;
  set(value: unknown): void;
}

const stubs: LiveStub[] = [];

/** A variable cannot be a getter. It holds a token, for which each read by a compiled file gets the getter's value. */
const getters = new WeakMap<object, () => unknown>();
const askGetters: ReadFilter = {
  current(value) {
    const getter = isObject(value) ? getters.get(value) : undefined;
    return getter ? callUser(getter) : value;
  },
  standsIn: (value) => isObject(value) && getters.has(value),
};

/**
 * Where the engine links ES modules itself, importers get a generated module in place of a replaced one. This keeps its
 * variables in step with the substitute.
 */
export class LiveStub implements ReadFilter {
  private readonly key = stubs.push(this) - 1;
  private readonly members: Member[] = [];
  private substitute!: Substitute;
  private hasTokens = true;

  /** Runs the factory. Where importers that were not compiled get the stub too, it cannot hold tokens. */
  describe(substitute: Substitute, importers: 'compiled' | 'any'): Stub {
    this.substitute = substitute;
    this.hasTokens = importers === 'compiled';
    Reflect.set(globalThis, Symbol.for(STUB_LINK_KEY), link);
    const namespace = substitute.namespace();
    const names = Object.keys(namespace);
    const whole = namespace.default;
    // A proxy that answers to any name lists none.
    const isBlank = names.length === 1 && typeof whole === 'object' && Object.keys(whole ?? {}).length === 0;
    return { key: this.key, names, answersAll: isBlank || deepBrandOf(namespace) !== undefined };
  }

  exports(): unknown {
    return this.substitute.exports();
  }

  bind(bindings: StubBinding[]): void {
    const namespace = this.substitute.namespace();
    const takesTokens = this.hasTokens && !deepBrandOf(namespace);
    const isFirst = this.members.length === 0;
    for (const [name, , set] of bindings) {
      if (takesTokens && name !== 'default' && ownDescriptor(namespace, name)?.get) {
        set(tokenFor(() => namespace[name]));
      } else {
        const value = namespace[name];
        this.members.push({ name, value, set });
        set(value);
      }
    }
    // As a compiled module does, so that `mockModule` can assign a primitive.
    const constants = bindings.flatMap(([, get, set]): ConstantAccess[] => (isObject(get()) ? [] : [[get, set]]));
    if (constants.length > 0) noteModuleUnderTest({ contract: CONTRACT, constants });
    if (isFirst) this.watch();
  }

  /**
   * A test may assign to a member of what the factory returned. Before the code under test can read it, the test reads
   * an import of its own, so the variables are brought up to date at each read.
   */
  current(value: unknown, name: string): unknown {
    const namespace = this.substitute.namespace();
    let current = value;
    for (const member of this.members) {
      const now = namespace[member.name];
      if (Object.is(now, member.value)) continue;
      if (member.name === name && Object.is(value, member.value)) current = now;
      member.set((member.value = now));
    }
    return current;
  }

  standsIn(): boolean {
    return false;
  }

  /** Only while the file is in force: a run may hold thousands of stubs. */
  private watch(): void {
    const start = (): void => addReadFilter(this);
    const stop = (): void => removeReadFilter(this);
    const { scope } = this.substitute;
    scope?.members.push({ startsWithScope: true, start, stop });
    if (scope?.isHeld ?? true) start();
  }
}

const link: StubLink = {
  bind: (key, bindings) => stubs[key]?.bind(bindings),
  exports: (key) => stubs[key]?.exports(),
};

function tokenFor(getter: () => unknown): object {
  const token = Object.freeze({ spyswap: 'This stands for a getter, which only a compiled file can read.' });
  getters.set(token, getter);
  addReadFilter(askGetters);
  return token;
}
