import { FOR_ALL_FILES } from '../../../rewrite/bundle-contract';
import type { FactoryRecord, Link, ModuleTable, StandInModule } from '../../../rewrite/bundle-contract';
import type { Origin } from './exports';
import { foreignValue, isMissing, loadForeign } from './foreign';
import { Instance } from './instance';
import type { Loader, Pending } from './instance';
import { namespaceOfCommonJs } from './namespaces';
import type { Bag } from './namespaces';
import { isStatement } from './records';

/** On the global object, since a set-up file may be a bundle of its own. */
const FOR_RUN = Symbol.for('spyswap.replacedForRun');
const replacedForRun = ((globalThis as { [FOR_RUN]?: Map<string, StandInModule> })[FOR_RUN] ??= new Map<
  string,
  StandInModule
>());

const ALL_FILES_KEY = Symbol.for(FOR_ALL_FILES);

function isForAllFiles(id: string): boolean {
  const paths = Reflect.get(globalThis, ALL_FILES_KEY) as Set<string> | undefined;
  return paths?.has(id.replace(/\?.*/s, '')) ?? false;
}

export type Which = 'real' | undefined;

export class Table implements ModuleTable, Loader {
  private instances = new Map<FactoryRecord, Instance>();
  private loaders = new Map<string, string>();
  private readonly replacements = new Map<string, StandInModule | undefined>();
  private readonly interops = [new WeakMap<object, Bag>(), new WeakMap<object, Bag>()] as const;

  constructor(
    private readonly createHandle: (instance: Instance, table: Table) => unknown,
    private readonly shared?: Table,
  ) {}

  get isPrivate(): boolean {
    return this.shared !== undefined;
  }

  /** A table for a test file, in which the file itself is the instance that is running. */
  forFile(file: Instance): Table {
    const table = new Table(this.createHandle, this);
    table.instances.set(file.record, file);
    return table;
  }

  loaderOf(id: string): string | undefined {
    return (this.shared && isForAllFiles(id) ? this.shared : this).loaders.get(id);
  }

  replace(id: string, standIn: StandInModule | undefined): void {
    this.replacements.set(id, standIn);
  }

  replaceForRun(id: string, standIn: StandInModule): void {
    replacedForRun.set(id, standIn);
  }

  reset(): () => void {
    const { instances, loaders } = this;
    this.instances = new Map();
    this.loaders = new Map();
    return () => void Object.assign(this, { instances, loaders });
  }

  handleFor(instance: Instance): unknown {
    return this.createHandle(instance, this);
  }

  instanceOf(record: FactoryRecord): Instance {
    if (this.shared && (record.shared || isForAllFiles(record.id))) return this.shared.instanceOf(record);
    let instance = this.instances.get(record);
    if (!instance) this.instances.set(record, (instance = new Instance(record, this)));
    return instance;
  }

  prepare(link: Link, importer: Instance | undefined, mayWait: boolean, which?: Which): Pending {
    const [specifier, kind, target] = link;
    const standIn = this.standInFor(link, importer, which);
    if (standIn) return mayWait ? standIn.ready() : undefined;
    const importerId = importer?.record.id ?? 'a module that is not compiled';
    if (!isMissing(target) && !this.loaders.has(target.id)) this.loaders.set(target.id, importerId);
    if (!target.factory) return loadForeign(target, specifier, importerId, mayWait && kind !== 'require');
    // CommonJS runs a module again after it has thrown, and an ES module throws the same error again.
    if (target.commonjs && this.instances.get(target)?.hasFailed) this.instances.delete(target);
    return this.instanceOf(target).evaluate(isStatement(link) ? importer : undefined, mayWait);
  }

  valueOf(link: Link, importer: Instance | undefined, which?: Which): unknown {
    const [, kind, target] = link;
    const standIn = this.standInFor(link, importer, which);
    if (standIn) return kind === 'require' ? standIn.exports() : standIn.namespace();
    if (!target.factory) return foreignValue(target, kind);
    const { module, exports } = this.instanceOf(target);
    if (kind === 'require' && target.required) return exports.bindings[target.required];
    if (!module) return kind === 'bindings' ? exports.bindings : exports.namespace;
    return kind === 'require' ? module.exports : this.imported(module.exports, importer?.record.nodeInterop);
  }

  valueAhead(link: Link, importer: Instance): unknown {
    const [specifier, , target] = link;
    if (target.factory && !target.commonjs && !this.standInFor(link, importer)) {
      this.instanceOf(target).linkAhead();
      return this.valueOf(link, importer);
    }
    const early: Link = [specifier, 'import', target];
    const get = (_: object, name: PropertyKey): unknown => {
      void this.prepare(early, importer, false);
      return (this.valueOf(early, importer) as Bag)[name];
    };
    return new Proxy({}, { get });
  }

  originOf(link: Link, importer?: Instance): Origin {
    const [, , target] = link;
    if (this.standInFor(link, importer)) return 'replaced';
    return target.factory && !target.commonjs ? this.instanceOf(target).exports : undefined;
  }

  /** A package never gets a replacement, since it outlives the file that made it. */
  private standInFor([, , { id }]: Link, importer: Instance | undefined, which?: Which): StandInModule | undefined {
    if (which === 'real' || importer?.record.shared) return undefined;
    return this.replacements.has(id) ? this.replacements.get(id) : replacedForRun.get(id);
  }

  /** Importers share a namespace, unless the module has gained names since, as it does in a cycle. */
  private imported(exports: unknown, nodeInterop: boolean | undefined): Bag {
    if (Object(exports) !== exports) return namespaceOfCommonJs(exports, nodeInterop);
    const interops = this.interops[nodeInterop ? 1 : 0];
    let namespace = interops.get(exports as object);
    const isKnown = (name: string): boolean => Object.getOwnPropertyDescriptor(namespace, name) !== undefined;
    if (!namespace || !Object.keys(exports as object).every(isKnown)) {
      interops.set(exports as object, (namespace = namespaceOfCommonJs(exports, nodeInterop)));
    }
    return namespace;
  }
}
