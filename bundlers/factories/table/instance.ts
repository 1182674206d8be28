import type { FactoryRecord, Link } from '../../../rewrite/bundle-contract';
import { cannotWait } from './errors';
import { Exports } from './exports';
import type { Origin } from './exports';
import { isStatement, linksOf } from './records';

export type Pending = Promise<void> | undefined;

/** What an instance asks of its table. */
export interface Loader {
  /** Evaluates the link's module, or the factory of its replacement. */
  prepare(link: Link, importer: Instance, mayWait: boolean): Pending;
  /** What the link gives, once it is prepared. */
  valueOf(link: Link, importer: Instance): unknown;
  /** What it gives in a cycle, before its turn has come. Evaluates nothing. */
  valueAhead(link: Link, importer: Instance): unknown;
  originOf(link: Link, importer: Instance): Origin;
  /** The value of the factory's first parameter. */
  handleFor(instance: Instance): unknown;
}

/** One copy of a compiled module. Its imports load one after the other, as they do in a flat bundle. */
export class Instance {
  readonly exports: Exports;
  readonly module: { exports: unknown } | undefined;
  /** To be called when an exported variable may have changed. */
  onChange: (() => void) | undefined;
  hasFailed = false;
  private readonly links: Link[];
  private state: 'new' | 'running' | 'done' = 'new';
  private body: Iterator<void> | AsyncIterator<void> | undefined;
  private error: unknown;
  private pending: Pending;
  private isLinkedAhead = false;
  /** The instance that one of its import statements is loading. */
  private loading: Instance | undefined;

  constructor(
    readonly record: FactoryRecord,
    private readonly loader: Loader,
  ) {
    this.links = linksOf(record);
    this.exports = new Exports(record);
    this.module = record.commonjs ? { exports: {} } : undefined;
    const exported = this.module?.exports;
    const { slots } = this.exports.variables;
    this.body = record.factory.call(exported, loader.handleFor(this), slots, this.module, exported);
    void this.body.next();
  }

  /** `importer` is given if one of its import statements asks. */
  evaluate(importer: Instance | undefined, mayWait: boolean): Pending {
    if (this.hasFailed) throw this.error;
    if (this.state === 'done') return undefined;
    if (importer) importer.loading = this;
    if (this.state === 'running' && (!this.pending || this.isLoading(importer))) return void this.linkAhead();
    if (!mayWait && (this.pending || this.record.async)) throw cannotWait(this.record.id);
    if (this.pending) return this.pending;

    this.state = 'running';
    try {
      this.pending = this.continueFrom(0, mayWait)?.catch((error: unknown) => this.giveUp(error));
    } catch (error) {
      this.giveUp(error);
    }
    return this.pending;
  }

  /** In a cycle a hoisted function can be called early, and can call those of modules that have not begun. */
  linkAhead(): void {
    if (this.isLinkedAhead || this.exports.isComplete) return;
    this.isLinkedAhead = true;
    this.links.forEach((link, index) => {
      if (!isStatement(link) || this.exports.isBound(index)) return;
      this.exports.bind(index, this.loader.valueAhead(link, this), this.originOf(link));
    });
    this.exports.refresh();
  }

  /** Whether waiting for this instance would mean waiting for oneself. */
  private isLoading(importer: Instance | undefined): boolean {
    const chain = new Set<Instance>([this]);
    for (const { loading } of chain) if (loading) chain.add(loading);
    return importer !== undefined && chain.has(importer);
  }

  private continueFrom(first: number, mayWait: boolean): Pending {
    const { links } = this;
    for (let index = first, link = links[index]; link && isStatement(link); link = links[++index]) {
      const pending = this.loader.prepare(link, this, mayWait);
      if (pending) return pending.then(() => (this.bind(index), this.continueFrom(index + 1, mayWait)));
      this.bind(index);
    }
    this.exports.refresh();
    this.exports.isComplete = true;
    return this.run();
  }

  private bind(index: number): void {
    const link = this.links[index] as Link;
    this.loading = undefined;
    this.exports.bind(index, this.loader.valueOf(link, this), this.originOf(link));
  }

  /** It matters only to a module that passes exports on. */
  private originOf(link: Link): Origin {
    return this.record.stars || this.record.reexports ? this.loader.originOf(link, this) : undefined;
  }

  private run(): Pending {
    const { body } = this;
    // Without the body, nothing here keeps a test file's private modules alive.
    this.body = undefined;
    if (this.record.async) return (body?.next() as Promise<unknown>).then(() => this.finish());
    this.pending = undefined;
    void body?.next();
    return void this.finish();
  }

  private finish(): void {
    this.state = 'done';
    this.pending = undefined;
    if (this.record.synthetic) this.exports.refresh();
    this.onChange?.();
  }

  /** A module whose body has not begun may be tried again: what failed was an import, which may yet be replaced. */
  private giveUp(error: unknown): never {
    this.state = 'new';
    this.pending = this.loading = undefined;
    this.hasFailed = !this.body;
    this.error = error;
    throw error;
  }
}
