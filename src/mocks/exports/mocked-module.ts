import type { FileFacts } from '../../../rewrite/contract';
import { isObject, peek, type Bag } from '../../values/kinds';
import { declaredProperty } from '../../values/prototype-chain';
import { behindView } from '../core/views';
import { asDeclared } from './assigned-stand-ins';
import { keysOf } from './holders';
import { isEsModule, looksLikeNamespace, ownDescriptor } from './namespaces';
import { idOf } from './routes/module-ids';
import { identify } from './routes/route';

export interface ModuleOrigin {
  /** Absent for a namespace that was passed as a value. */
  specifier?: string;
  file?: FileFacts;
  /** Given where only a read has shown the module, and not its exports. */
  id?: string;
  /** Requires the module again. */
  load?: () => unknown;
  /** Imports it again. */
  reload?: () => Promise<unknown>;
  /** How many of the compiled importers were loaded for this module's own sake. */
  ownImporters?: number;
}

/** What hosts add to a namespace. */
const NO_EXPORTS = ['__esModule', 'module.exports'];

const isExport = (name: string): boolean => !NO_EXPORTS.includes(name);

/** A mocked module that did not load. Only the mock call fails, so one in a test fails that test alone. */
export class BrokenModule {
  constructor(readonly error: Error) {}
}

/** A module whose exports are to be replaced: what a compiled mock call gets in place of its specifier. */
export class MockedModule {
  /** Once it has been loaded again: the module as it was, which the test file's own imports still use. */
  firstInstance: MockedModule | undefined;
  private exports: unknown;
  private knownId: string | undefined;
  private namesByValue: Map<unknown, string[]> | undefined;

  constructor(
    exports: unknown,
    readonly origin: ModuleOrigin,
  ) {
    this.exports = behindView(exports);
  }

  get label(): string {
    return this.origin.specifier === undefined ? 'the module' : `'${this.origin.specifier}'`;
  }

  get isPackage(): boolean {
    return /^@?\w/.test(this.origin.specifier ?? '');
  }

  /** What routes know it by. */
  get id(): string {
    const { specifier, file } = this.origin;
    const listNames = (): string[] => (this.isNamespace() ? keysOf(this.exports as object).filter(isExport) : []);
    return (this.knownId ??= this.origin.id ?? identify(idOf(specifier, file?.file), listNames));
  }

  /** The object through which this instance of the module is known. */
  get identity(): object | undefined {
    return isObject(this.exports) ? this.exports : undefined;
  }

  names(): string[] {
    const sources = this.isNamespace() ? [this.exports, this.listedMembers()] : [{ default: 0 }, this.exports];
    const names = sources.flatMap((source) => (isObject(source) ? keysOf(source) : []));
    return [...new Set(names)].filter(isExport);
  }

  has(name: string): boolean {
    return this.holderOf(name) !== undefined || (name === 'default' && !this.isNamespace());
  }

  get(name: string): unknown {
    return name === 'default' && !this.isNamespace() ? this.exports : memberOf(this.holderOf(name), name);
  }

  /** The objects from which importers take this export as a member. */
  holdersOf(name: string): Bag[] {
    const value = this.get(name);
    const candidates = new Set([this.exports, this.isNamespace() ? peek(this.exports, 'default') : undefined]);
    return [...candidates]
      .filter(isObject)
      .filter((holder) => hasMember(holder, name) && Object.is(memberOf(holder, name), value));
  }

  /** Those of them that are no namespace, so that assigning their member changes the module. */
  propertyHoldersOf(name: string): Bag[] {
    const holders = this.holdersOf(name);
    return this.origin.load && this.holderOf(name) === this.exports ? holders.slice(0, 1) : holders.reverse();
  }

  isImportedCommonJs(): boolean {
    return !this.origin.load && this.isNamespace() && this.commonJsExports() !== undefined;
  }

  /** The other names under which it exports the same value. */
  twinsOf(name: string): string[] {
    if (!this.namesByValue) {
      this.namesByValue = new Map();
      // Once, since it lists all exports.
      const isNamespace = this.isNamespace();
      for (const each of this.names()) {
        const value = !isNamespace && this.isLazy(each) ? undefined : this.get(each);
        if (isObject(value)) this.namesByValue.set(value, [...(this.namesByValue.get(value) ?? []), each]);
      }
    }
    return (this.namesByValue.get(this.get(name)) ?? []).filter((each) => each !== name);
  }

  /** Takes up the instance that importers get now, after the runner has reset its modules. */
  refresh(): void {
    try {
      if (this.origin.load) this.adopt(this.origin.load());
    } catch {
      // The importer's own `require` reports it.
    }
  }

  reload(): Promise<unknown> | undefined {
    return this.origin.reload?.().then(
      (namespace) => this.adopt(namespace),
      () => undefined,
    );
  }

  /** `refresh` and `reload`, each followed by `takeUp`, for a mock that has to follow the module's instances. */
  updating(takeUp: () => void): Pick<MockedModule, 'refresh' | 'reload'> {
    return {
      refresh: () => {
        this.refresh();
        takeUp();
      },
      reload: () => this.reload()?.then(takeUp),
    };
  }

  private adopt(exports: unknown): void {
    if (exports === this.exports) return;
    this.firstInstance ??= new MockedModule(this.exports, this.origin);
    this.namesByValue = undefined;
    this.exports = exports;
  }

  private holderOf(name: string): unknown {
    if (hasMember(this.exports, name)) return this.exports;
    const exports = this.isNamespace() ? this.commonJsExports() : undefined;
    return hasMember(exports, name) ? exports : undefined;
  }

  /** Webpack hands over a CommonJS module as it is, even to an `import`. */
  private isNamespace(): boolean {
    const { exports } = this;
    if (this.origin.load || typeof exports !== 'object' || exports === null) return isEsModule(exports);
    return 'default' in exports || looksLikeNamespace(exports);
  }

  /**
   * A host may find only some names of a CommonJS module. It then has them all in its `default`. An ES module whose
   * default export has all its names looks the same, and so counts as one on every host.
   */
  private commonJsExports(): unknown {
    const exports = peek(this.exports, 'default');
    if (!isObject(exports)) return undefined;
    const isRepeated = (name: string): boolean =>
      name === 'default' || NO_EXPORTS.includes(name) || isIn(exports, name);
    return keysOf(this.exports as object).every(isRepeated) ? exports : undefined;
  }

  /** The statics of a required ES module's default function can be mocked by name, and are no exports. */
  private listedMembers(): unknown {
    const exports = this.commonJsExports();
    return this.origin.load && typeof exports === 'function' ? undefined : exports;
  }

  /** The getters of a CommonJS module load code or warn of deprecation, so only those that are asked for are read. */
  private isLazy(name: string): boolean {
    return ownDescriptor(this.exports, name)?.get !== undefined;
  }
}

function memberOf(holder: unknown, name: string): unknown {
  return asDeclared(peek(holder, name));
}

/** Vitest's namespace of a package that exports a primitive throws at the question. */
function isIn(holder: object, name: string): boolean {
  try {
    return name in holder;
  } catch {
    return ownDescriptor(holder, name) !== undefined;
  }
}

/** A method of an exported instance counts; what all objects and functions have does not. */
function hasMember(holder: unknown, name: string): boolean {
  if (!isObject(holder) || !isIn(holder, name)) return false;
  if (typeof holder === 'function' && name in Function.prototype) return keysOf(holder).includes(name);
  return !(name in Object.prototype) || declaredProperty(holder, name) !== undefined;
}
