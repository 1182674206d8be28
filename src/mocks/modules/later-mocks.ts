import type { Scope } from '../../scopes/scope';
import { TRANSPARENT } from '../../spy/behaviour';
import { isSpy } from '../../spy/state';
import { Mock } from '../core/mock';
import { isClassComponent, isComponentObject } from '../core/react';
import { Export } from '../exports/export';
import { MockedModule } from '../exports/mocked-module';
import { addReadFilter, removeReadFilter, type ReadFilter } from '../exports/swap-table';

/**
 * Puts stand-ins in place for the exports that a file's suites and tests will mock, so that its modules capture those.
 * A stand-in answers for whichever mock is in force, and otherwise lets the original answer.
 */
export class LaterMocks implements ReadFilter {
  /** One for each mock whose module has yet to load. */
  private readonly awaited: string[];
  private isFiltering = false;

  constructor(
    private readonly scope: Scope,
    names: readonly string[],
  ) {
    this.awaited = [...names];
    if (names.length === 0) return;
    addReadFilter(this);
    // The file may throw before its mocked modules have loaded.
    scope.members.push({ startsWithScope: false, stop: () => this.end() });
  }

  expect(module: unknown, names: readonly string[], areComponents: boolean): void {
    for (const name of names) this.awaited.splice(this.awaited.indexOf(name), 1);
    if (this.awaited.length === 0) this.end();
    // One that has failed to load is reported by its mock.
    if (!(module instanceof MockedModule)) return;
    for (const name of names.length > 0 ? names : module.names()) this.standIn(module, name, areComponents);
  }

  /** One mocked module may capture the export of another, and so load it first. Only the name is known by then. */
  current(value: unknown, name: string, id: string): unknown {
    if (this.isFiltering || !this.awaited.includes(name)) return value;
    this.isFiltering = true;
    try {
      this.standIn(new MockedModule({ __esModule: true, [name]: value }, { id }), name, false);
    } finally {
      this.isFiltering = false;
    }
    return value;
  }

  standsIn(): boolean {
    return false;
  }

  private end(): void {
    removeReadFilter(this);
  }

  private standIn(module: MockedModule, key: string, areComponents: boolean): void {
    const value = module.has(key) ? module.get(key) : undefined;
    if (typeof value !== 'function' && !isComponentObject(value)) return;
    const isComponent = isComponentObject(value) || isClassComponent(value) || (areComponents && !isSpy(value));
    const target = new Export(module, key, true);
    if (target.layers().length > 0) return;
    const mock = new Mock(target, this.scope, 'scope', { key, isComponent, behaviour: TRANSPARENT });
    mock.start();
    this.scope.members.push(mock);
  }
}
