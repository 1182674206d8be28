import type { MockFile, NamedModule } from '../../../rewrite/runner-mock-contract';
import type { ModuleRequest } from '../../../rewrite/module-contract';
import { isObject, peek, type Bag } from '../../values/kinds';
import { ownDescriptor } from '../exports/namespaces';
import { after, attempt, inTurn } from '../modules/eventually';
import type { FileModules } from '../modules/file-modules';
import type { Eventually, FoundModule } from '../modules/hosts/module-host';
import type { Named } from './errors';
import { actingFor } from './registry';

/** A module that a file names in a call of `jest` or `vi`, as its host finds and loads it. */
export class ModuleOfFile implements Named {
  readonly specifier: string;
  readonly place: string | undefined;
  private readonly known = new Map<ModuleRequest, FoundModule>();
  private loadsForMock = 0;

  constructor(
    readonly listed: NamedModule,
    private readonly modules: FileModules,
    private readonly preloads: boolean,
  ) {
    this.specifier = listed.request.specifier;
    this.place = modules.facts.file;
  }

  /** Where modules load one after the other, whoever asks for the mock meanwhile is one of the real module's imports. */
  get isInCycle(): boolean {
    return this.loadsForMock > 0 && !this.preloads;
  }

  /** Ahead of the file's calls, for a host that finds modules only asynchronously. */
  async findAll(): Promise<void> {
    const { request, mockFiles = [] } = this.listed;
    const requests = [request, ...mockFiles.flatMap(({ mock, real }) => (real ? [mock, real] : [mock]))];
    await inTurn(requests, async (each) => void this.known.set(each, await this.modules.host.find(each)));
  }

  /** For a set-up file it is seen from the running test file, where the host can do that. */
  find(mayWait = false, request = this.listed.request): FoundModule {
    const { modules } = this;
    const awaits = mayWait && request.awaits === true;
    const found = this.known.get(request) ?? (modules.host.find({ ...request, awaits }) as FoundModule);
    return (!modules.owner && actingFor(modules)?.host.adopt?.(found.id, awaits)) || found;
  }

  /** Its file in a `__mocks__` folder, if it has one. */
  get mockFile(): MockFile | undefined {
    return this.listed.mockFiles?.find(
      ({ mock, real }) => this.find(false, mock).exists && (!real || this.find(false, real).id === this.find().id),
    );
  }

  /** In a list, since a module may have a `then`. Without `request`, the module itself. */
  loadReal(mayWait: boolean, request?: ModuleRequest): Eventually<[unknown]> {
    const loaded = (): void => void this.loadsForMock--;
    this.loadsForMock++;
    const module = attempt(
      () => after(this.find(mayWait, request).loadReal(), (value): [unknown] => [value]),
      (error) => {
        loaded();
        throw error;
      },
    );
    return after(module, (box) => (loaded(), box));
  }

  /** What `require()` would give: the exports of a CommonJS module, and not a namespace around them. */
  asRequired(module: unknown): unknown {
    const exports = peek(module, 'default');
    if (!isObject(module) || !isObject(exports) || typeof module === 'function' || peek(module, '__esModule'))
      return module;
    const names = Object.keys(module).filter((name) => name !== 'default' && name !== 'module.exports');
    if (!names.every((name) => peek(module, name) === peek(exports, name))) return module;
    // An interop helper has put the default there, where an ES module has a getter or a tag.
    if (peek(module, Symbol.toStringTag) !== 'Module') return ownDescriptor(module, 'default')?.get ? module : exports;
    if (/^[./#~]|^@\//.test(this.specifier)) return module;
    // A native namespace with a default alone may be either.
    const get = (target: Bag, key: PropertyKey): unknown =>
      key === 'default' && !(key in target) ? target : target[key];
    return names.length > 0 ? exports : new Proxy(exports, { get });
  }
}
