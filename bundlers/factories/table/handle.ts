import type { BundledModule, Link, LinkKind, ModuleRecord } from '../../../rewrite/bundle-contract';
import type { LoadedModule } from '../../../rewrite/contract';
import { notFound } from './errors';
import type { Instance } from './instance';
import type { Variables } from './namespaces';
import { isStatement, linksOf, reach } from './records';
import { announce, readFor } from './state';
import type { FileRead } from './state';
import type { Table, Which } from './table';

/** A factory's first parameter: how the module loads others, and how the runtime gets at the module's table. */
export class Handle implements BundledModule {
  constructor(
    private readonly instance: Instance,
    public table: Table,
  ) {}

  get id(): string {
    return this.instance.record.id;
  }

  /** Hands over the way to the exported variables. */
  expose(reader: Variables['reader'], functions?: unknown[]): void {
    const { variables } = this.instance.exports;
    variables.reader = reader;
    variables.functions = functions;
  }

  /** Gives the function through which the module reads its imports. */
  readFor(file: string): FileRead {
    return readFor(file);
  }

  /** Tells the runtime that the module has loaded. */
  announce(module: LoadedModule): void {
    announce(module);
  }

  /** Wraps an assignment to an exported variable. */
  changed<Value>(value: Value): Value {
    this.instance.onChange?.();
    return value;
  }

  /** Wraps an imported function that is called, which must get no receiver. */
  detached<Value>(value: Value): Value {
    return value;
  }

  require(specifier: string): unknown {
    return this.load(this.linkOfKind('require', specifier), false);
  }

  import(specifier: string): Promise<unknown> {
    return Promise.resolve().then(() => this.load(this.linkOfKind('import', specifier), true));
  }

  /** An import statement that has been put off until the mocks are in place. */
  importNow(specifier: string): unknown {
    return this.load(this.linkOfKind('import', specifier), false);
  }

  makePrivate(): void {
    if (!this.table.isPrivate) this.table = this.table.forFile(this.instance);
  }

  linkFor(specifier: string): Link | undefined {
    const links = linksOf(this.instance.record).filter((link) => link[0] === specifier && !isStatement(link));
    return links.find(([, kind]) => kind === 'import') ?? links[0];
  }

  reach(id: string): ModuleRecord | undefined {
    return reach(this.instance.record, id);
  }

  load(link: Link, mayWait: boolean, which?: Which): unknown {
    const { table, instance } = this;
    const value = (): unknown => table.valueOf(link, instance, which);
    return table.prepare(link, instance, mayWait, which)?.then(value) ?? value();
  }

  private linkOfKind(kind: LinkKind, specifier: string): Link {
    const { record } = this.instance;
    const link = linksOf(record).find((each) => each[0] === specifier && each[1] === kind);
    if (!link) throw notFound(specifier, record.id);
    return link;
  }
}
