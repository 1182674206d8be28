import type { FileFacts } from '../../../rewrite/contract';
import { loadingTestFile } from '../../scopes/loading-file';
import { currentRun } from '../../scopes/run';
import type { Scope } from '../../scopes/scope';
import { openTests } from '../../scopes/tests';
import { noModuleHost, type Call } from './errors';
import { findModuleHost } from './hosts';
import type { ModuleHost } from './hosts/module-host';

/** A test file that has modules of its own. Its helpers share all of this. */
export interface PrivateFile {
  readonly host: ModuleHost;
  readonly scope: Scope;
  /** The calls that have replaced modules for it, by the module's id. */
  readonly replaced: Map<unknown, Call>;
}

const TEST_FILE = /[._-](?:spec|test)\.\w+(?:\?.*)?$/;

const byOwner = new Map<unknown, PrivateFile>();
let ownersRun: unknown;
const inForce = new Set<PrivateFile>();

/** The modules of one compiled file: its loader, and the test file whose copies it loads, if any. */
export class FileModules {
  /** Set from the start for a helper of a private file, and by `claim` for that file itself. */
  owner: PrivateFile | undefined;
  private found: ModuleHost | undefined;

  constructor(readonly facts: FileFacts) {
    const host = byOwner.size > 0 || facts.privateModules ? this.hostIfAny() : undefined;
    // Without a host nothing tells who imports it, but a test file loads its modules while its scope is held.
    this.owner = host ? byOwner.get(host.owner()) : facts.tests ? undefined : privateFileInForce();
  }

  get host(): ModuleHost {
    const host = this.hostIfAny();
    if (!host) throw noModuleHost(this.facts.file);
    return host;
  }

  hostIfAny(): ModuleHost | undefined {
    return (this.found ??= this.facts.host && findModuleHost(this.facts.host));
  }

  /** Gives the file modules of its own. */
  claim(scope: Scope): void {
    const { host } = this;
    host.makePrivate(this.facts.privateModules === 'all files', this.facts.runnerMocks);
    const file: PrivateFile = { host, scope, replaced: new Map() };
    const key = host.owner();
    // A watch mode, or a worker, goes on to other runs.
    if (ownersRun !== currentRun()) byOwner.clear();
    ownersRun = currentRun();
    byOwner.set(key, (this.owner = file));
    const start = (): void => void inForce.add(file);
    scope.startAndKeep(start, () => void inForce.delete(file));
    currentRun()?.runner.afterFile?.(() => {
      byOwner.delete(key);
      host.release();
    });
  }
}

export function privateFileInForce(): PrivateFile | undefined {
  return inForce.size > 0 ? [...inForce].pop() : undefined;
}

/** The test file that is loading a file, which makes that a helper and no set-up file. */
export function importingTestFile(host: ModuleHost): string | undefined {
  const named = host.importers?.().find((importer) => TEST_FILE.test(importer));
  return named ?? loadingTestFile() ?? (openTests().length > 0 ? 'the running test file' : undefined);
}
