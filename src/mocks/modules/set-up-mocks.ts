import type { ModuleRequest } from '../../../rewrite/module-contract';
import type { Target } from '../core/layers';
import type { Mock } from '../core/mock';
import { MockedModule } from '../exports/mocked-module';
import { automockCannotFollow } from './errors';
import { after, attempt } from './eventually';
import type { FileModules, PrivateFile } from './file-modules';
import type { Eventually } from './hosts/module-host';

/** A mock of an export, with the way to the same export of another copy of its module. */
export interface MovableMock {
  mock: Mock;
  /** Absent if the mock comes with others, on the members of this very copy's objects. */
  targetIn: ((module: MockedModule) => Target) | undefined;
}

interface Located {
  modules: FileModules;
  request: ModuleRequest;
  mocks: MovableMock[];
}

/** The mocked modules of files that may be set-up files. */
const located = new Map<MockedModule, Located>();

export function locate(module: unknown, modules: FileModules, request: ModuleRequest): void {
  if (!(module instanceof MockedModule) || modules.owner) return;
  // A set-up file that runs again takes over from itself.
  for (const [other, { mocks }] of located) if (mocks.some(({ mock }) => !mock.scope.isHeld)) located.delete(other);
  located.set(module, { modules, request, mocks: [] });
}

export function noteMovable(module: MockedModule, mocks: readonly MovableMock[]): void {
  located.get(module)?.mocks.push(...mocks.filter(({ mock }) => mock.scope.kind === 'file'));
}

/** A set-up file has mocked the shared copy of a module. While this file is in force, the mock moves to its own copy. */
export function followSetUp(file: PrivateFile, awaits: boolean): Eventually<void> {
  let steps: Eventually<void> = undefined;
  for (const [module, entry] of file.host.isolatesFiles ? [] : located) {
    const mocks = entry.mocks.filter(({ mock }) => mock.scope.coversRun && mock.scope.isHeld);
    if (mocks.length === 0) continue;
    // A copy that cannot load fails the import that needs it.
    const load = (): Eventually<[unknown] | undefined> =>
      attempt(
        () => copyFor(file, entry, awaits),
        () => undefined,
      );
    steps = after(steps, () => after(load(), (copy) => copy && moveWhileInForce(file, mocks, module, copy[0])));
  }
  return steps;
}

/** Nothing for a module that the file has replaced. */
function copyFor(file: PrivateFile, { modules, request }: Located, awaits: boolean): Eventually<[unknown] | undefined> {
  const boxed = (module: Eventually<unknown>): Eventually<[unknown]> => after(module, (value) => [value]);
  const host = modules.hostIfAny();
  if (!host) return awaits ? boxed(request.load()) : undefined;
  return after(host.find({ ...request, awaits: awaits && request.awaits }), ({ id }) =>
    file.replaced.has(id) ? undefined : boxed(file.host.load(id, awaits)),
  );
}

function moveWhileInForce({ scope }: PrivateFile, mocks: MovableMock[], shared: MockedModule, exports: unknown): void {
  if (exports === shared.identity) return;
  const { specifier, load } = shared.origin;
  const copy = new MockedModule(exports, { specifier, id: shared.id, load: load && (() => exports) });
  for (const { mock, targetIn } of mocks) {
    if (!targetIn) throw automockCannotFollow(shared.label, mock.scope.title, scope.title);
    const target = targetIn(copy);
    let before: Target | undefined;
    const start = (): void => void (before ??= mock.moveTo(target));
    const stop = (): void => {
      if (before) mock.moveTo(before);
      before = undefined;
    };
    scope.startAndKeep(start, stop);
  }
}
