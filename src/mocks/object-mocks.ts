import { declaringScope } from '../scopes/declaring';
import { joinRun } from '../scopes/globals';
import { openTests } from '../scopes/tests';
import type { SpyInstance } from '../spy-api';
import { isSpy } from '../spy/state';
import { isObject, peek, type Bag } from '../values/kinds';
import { endingWithBlock } from './core/blocks';
import type { Lifetime, Target } from './core/layers';
import { Mock } from './core/mock';
import { componentBehaviour } from './core/react';
import { isStandIn } from './core/stand-in';
import { startMock, startTogether } from './core/starting';
import { behindView } from './core/views';
import { notCompiled } from './exports/errors';
import { Export } from './exports/export';
import { loadedModules } from './exports/loaded-modules';
import { MockedModule, type ModuleOrigin } from './exports/mocked-module';
import { alsoForImporters } from './exports/module-members';
import { isSealedNamespace } from './exports/namespaces';
import { checkReach } from './exports/reach';
import { accessorPart, type AccessorName } from './members/accessors';
import { confineToBlock, confineToFile } from './members/confine';
import { accessorOfExport, spiedAlready } from './members/errors';
import { Member } from './members/member';
import { findDescriptor, type Part } from './members/place';
import { COMPONENT, METHOD } from './members/values';
import { mockableExport, type Spies } from './module-mocks';

/** The namespaces that a compiled file has passed to `Spy.on` or `Spy.mock`, each with that file. */
export const markedNamespaces = new WeakMap<object, ModuleOrigin>();

/** `Spy.on` and `Spy.onMany`. */
export function spyOn(holder: unknown, keys: readonly PropertyKey[], part: Part = METHOD): SpyInstance[] {
  const mocks = createMocks(holder, keys, 'clean-up', part);
  startTogether(mocks, (mock) => {
    const other = mock.target.needsStandIn && mock.target.layers().find(({ lifetime }) => lifetime === 'clean-up');
    if (other) throw spiedAlready(mock.target.label, other.value);
    mock.start();
  });
  for (const mock of mocks) {
    if (mock.startsWithScope) mock.scope.members.push(mock);
    else confineToFile(mock);
  }
  return mocks.map(({ spy }) => spy as SpyInstance);
}

/** What the third argument of `Spy.on` asks for. Any other is ignored, such as the index that `forEach` passes. */
export function partNamed(name: unknown, given: unknown, key: PropertyKey): Part {
  if (name !== 'get' && name !== 'set') return METHOD;
  const holder = behindView(given);
  const isExport = isNamespace(holder, key);
  if (isObject(holder) && (isExport || !hasAccessor(holder, key, name)) && typeof peek(holder, key) === 'function')
    return METHOD;
  if (isExport) throw accessorOfExport(String(key));
  return accessorPart(name);
}

function hasAccessor(holder: object, key: PropertyKey, name: AccessorName): boolean {
  return findDescriptor(holder, key)?.[name] !== undefined;
}

/** `Spy.mock`, and `Spy.mockReactComponents` with an object. */
export function mockMembers(holder: unknown, keys: readonly PropertyKey[], areComponents: boolean): Spies {
  const distinct = [...new Set(keys)];
  const mocks = createMocks(holder, distinct, 'tests', areComponents ? COMPONENT : METHOD);
  startTogether(mocks, (mock) => {
    if (mock.scope.kind === 'test' || mock.startsWithScope) startMock(mock, mock.scope);
    else confineToBlock(mock);
  });
  for (const mock of mocks) mock.scope.members.push(mock);
  return endingWithBlock(Object.fromEntries(mocks.map(({ spy }, index) => [distinct[index], spy])), mocks);
}

function createMocks(given: unknown, keys: readonly PropertyKey[], lifetime: Lifetime, part: Part): Mock[] {
  const isComponent = part === COMPONENT;
  if (openTests().length === 0) joinRun();
  const holder = behindView(given);
  const scope = declaringScope();
  return keys.map((key) => {
    const target = isNamespace(holder, key)
      ? exportTarget(holder, key as string, isComponent)
      : memberTarget(holder, key, part);
    // A fixture hands one spy to many tests.
    return new Mock(target, scope, scope.kind === 'fixture' ? 'scope' : lifetime, {
      key,
      isComponent,
      behaviour: isComponent ? componentBehaviour(key) : undefined,
    });
  });
}

function memberTarget(holder: unknown, key: PropertyKey, part: Part): Target {
  const member = new Member(holder as Bag, key, part);
  return part === METHOD || part === COMPONENT ? alsoForImporters(member, holder, key) : member;
}

/** The compile step marks the namespaces that it can see. Others are told by how they look, if they cannot be changed. */
function isNamespace(holder: unknown, key: PropertyKey): holder is object {
  if (!isObject(holder) || typeof key !== 'string') return false;
  return markedNamespaces.has(holder) || isSealedNamespace(holder, key);
}

function exportTarget(namespace: object, name: string, acceptsComponents: boolean): Target {
  const origin = markedNamespaces.get(namespace);
  if (!origin && loadedModules.importers === 0) throw notCompiled('Spy.on or Spy.mock, on a sealed module namespace,');
  const module = new MockedModule(namespace, origin ?? {});
  checkReach(module);
  const original = mockableExport(module, name, acceptsComponents);
  if (isSpy(original) && !isStandIn(original)) throw spiedAlready(`'${name}'`, original);
  return new Export(module, name);
}
