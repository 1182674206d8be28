import { confineToBlock } from '../lifecycle/block-gate';
import { joinRun } from '../lifecycle/globals';
import { declaringScope } from '../lifecycle/marks';
import { startMock } from '../lifecycle/routine';
import { openTests } from '../lifecycle/tests';
import type { SpyInstance } from '../spy-api';
import { isSpy } from '../spy/state';
import { isObject, type Bag } from '../values/kinds';
import { markedNamespaces } from './compiled-file';
import { notCompiled } from './errors';
import { Export } from './export';
import type { Target } from './layers';
import { loadedModules } from './loaded-modules';
import { Member } from './member';
import { spiedAlready } from './member-errors';
import { Mock, type Lifetime } from './mock';
import { MockedModule } from './mocked-module';
import { checkReach, mockableExport, startTogether, type Spies } from './module-mocks';
import { isEsModule, looksLikeNamespace, ownDescriptor } from './namespaces';
import { componentBehaviour } from './react';
import { mockBehind } from './stand-in';
import { behindView } from './views';

/** `Spy.on` and `Spy.onMany`. */
export function spyOn(holder: unknown, keys: readonly PropertyKey[]): SpyInstance[] {
  const mocks = createMocks(holder, keys, 'clean-up', false);
  startTogether(mocks, (mock) => {
    const other = mock.target.needsStandIn && mock.target.layers().find(({ lifetime }) => lifetime === 'clean-up');
    if (other) throw spiedAlready(mock.target.label, other.spy);
    mock.start();
  });
  return mocks.map(({ spy }) => spy as SpyInstance);
}

/** `Spy.mock`, and `Spy.mockReactComponents` with an object. */
export function mockMembers(holder: unknown, keys: readonly PropertyKey[], areComponents: boolean): Spies {
  const distinct = [...new Set(keys)];
  const mocks = createMocks(holder, distinct, 'tests', areComponents);
  startTogether(mocks, (mock) => {
    if (mock.scope.kind === 'test') startMock(mock, mock.scope);
    else confineToBlock(mock, mock.scope);
  });
  for (const mock of mocks) mock.scope.mocks.push(mock);
  return Object.fromEntries(mocks.map(({ spy }, index) => [distinct[index], spy]));
}

function createMocks(given: unknown, keys: readonly PropertyKey[], lifetime: Lifetime, isComponent: boolean): Mock[] {
  if (openTests().length === 0) joinRun();
  const holder = behindView(given);
  const scope = declaringScope();
  return keys.map((key) => {
    const target = isNamespace(holder, key)
      ? exportTarget(holder, key as string, isComponent)
      : new Member(holder as Bag, key, isComponent);
    return new Mock(target, scope, lifetime, {
      key,
      isComponent,
      behaviour: isComponent ? componentBehaviour(key) : undefined,
    });
  });
}

/** The compile step marks the namespaces that it can see. Others are told by how they look, if they cannot be changed. */
function isNamespace(holder: unknown, key: PropertyKey): holder is object {
  if (!isObject(holder) || typeof key !== 'string') return false;
  if (markedNamespaces.has(holder)) return true;
  const descriptor = ownDescriptor(holder, key);
  const isSealed = descriptor?.configurable === false && !descriptor.set;
  // A native namespace calls its exports writable, and refuses all the same.
  const isNative = isEsModule(holder) && Object.getPrototypeOf(holder) === null && !Object.isExtensible(holder);
  return isNative || (isSealed && !descriptor.writable && looksLikeNamespace(holder));
}

function exportTarget(namespace: object, name: string, acceptsComponents: boolean): Target {
  const file = markedNamespaces.get(namespace);
  if (!file && loadedModules.importers === 0) throw notCompiled('Spy.on or Spy.mock, on a sealed module namespace,');
  const module = new MockedModule(namespace, { file });
  checkReach(module);
  const original = mockableExport(module, name, acceptsComponents);
  if (isSpy(original) && !mockBehind(original)) throw spiedAlready(`'${name}'`, original);
  return new Export(module, name);
}
