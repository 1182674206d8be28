import { isStorybookPreview } from '../runners/storybook';
import { declaringScope } from '../scopes/declaring';
import { lastFrame } from '../scopes/frames';
import { joinRun } from '../scopes/globals';
import { currentRun } from '../scopes/run';
import type { SpyInstance } from '../spy-api';
import { callsBehaviour, TRANSPARENT } from '../spy/behaviour';
import type { Callable } from '../spy/replacement';
import { isObject, peek, tagOf, type Bag } from '../values/kinds';
import { callUser } from '../values/own-work';
import type { Target } from './core/layers';
import { endingWithBlock } from './core/blocks';
import { Mock, type GivenValue } from './core/mock';
import { componentBehaviour, isClassComponent, isComponentObject } from './core/react';
import type { SpyPlan } from './core/spy-plan';
import { startTogether } from './core/starting';
import { isVueComponent, mayBeVueComponent } from './core/vue';
import { Constant } from './exports/constant';
import {
  exportIsNoFunction,
  exportsAPrimitive,
  needsStorybookAddon,
  noHooks,
  noSuchExport,
  notCompiled,
  nothingToMock,
  wrongNames,
} from './exports/errors';
import { Export } from './exports/export';
import { assertOneVersion } from './exports/loaded-modules';
import { BrokenModule, MockedModule } from './exports/mocked-module';
import { ownDescriptor } from './exports/namespaces';
import { checkReach } from './exports/reach';
import { isReplacedConstant } from './exports/variables';
import { isPromise } from './modules/eventually';
import { Replacement as ModuleReplacement } from './modules/replace-module';
import { noteMovable } from './modules/set-up-mocks';
import { warnIfTooLate } from './modules/shared-warnings';

export type Method = 'mockModule' | 'watchModule' | 'mockReactComponents';
export type Spies = Record<PropertyKey, SpyInstance>;

type Replacement = SpyPlan | GivenValue;

/** Throws unless a mock of the module could work here, and takes up its latest instance. */
export function prepareModule(call: string, module: unknown): asserts module is MockedModule {
  if (module instanceof BrokenModule) throw module.error;
  if (!(module instanceof MockedModule)) throw uncompiled(call, module);
  if (!lastFrame()) joinRun();
  assertStoriesEndMocks(call);
  if (!lastFrame() && !currentRun()?.hasRootHooks) throw noHooks(call);
  checkReach(module);
  module.refresh();
}

/** `Spy.mockModule`, `Spy.watchModule`, and `Spy.mockReactComponents` with a specifier. */
export function mockExports(method: Method, module: unknown, args: readonly unknown[]): Spies {
  prepareModule(`Spy.${method}`, module);
  const scope = declaringScope();
  const mocks = replacementsFor(method, module, args).map(
    ([name, replacement]) => [name, new Mock(targetFor(module, name), scope, 'scope', replacement)] as const,
  );
  for (const [name, mock] of mocks) warnIfTooLate(mock, name);
  noteMovable(
    module,
    mocks.map(([name, mock]) => ({ mock, targetIn: (copy) => targetFor(copy, name) })),
  );
  startTogether(mocks.map(([, mock]) => mock));
  for (const [, mock] of mocks) scope.members.push(mock);
  const spies = Object.fromEntries(mocks.flatMap(([name, { spy }]) => (spy ? [[name, spy]] : [])));
  return endingWithBlock(
    spies,
    mocks.map(([, mock]) => mock),
  );
}

/** `Spy.replaceModule`. */
export function replaceModule(module: unknown, factory: unknown): unknown {
  if (!(module instanceof ModuleReplacement)) throw uncompiled('Spy.replaceModule', module);
  assertOneVersion();
  assertStoriesEndMocks('Spy.replaceModule');
  return module.run(factory, replaceModule);
}

/** A string or an `import()`, which the compile step would have replaced. */
export function isSpecifier(value: unknown): boolean {
  return (
    value instanceof MockedModule || value instanceof BrokenModule || typeof value === 'string' || isPromise(value)
  );
}

/** The export of this name, which must be a function, or a component where those are asked for. */
export function mockableExport(module: MockedModule, name: string, acceptsComponents: boolean): unknown {
  const value = exportOf(module, name);
  if (typeof value === 'function' || (acceptsComponents && isComponentObject(value))) return value;
  throw exportIsNoFunction(module, name, value);
}

/** Without hooks, a stories file would pass for a set-up file. */
function assertStoriesEndMocks(call: string): void {
  if (!currentRun()?.hasRootHooks && isStorybookPreview()) throw needsStorybookAddon(call);
}

function uncompiled(call: string, specifier: unknown): Error {
  // Its failure would be reported as unhandled, and hide this one.
  if (isPromise(specifier)) (specifier as Promise<unknown>).catch(() => undefined);
  return notCompiled(typeof specifier === 'string' ? `${call}('${specifier}')` : call);
}

function replacementsFor(method: Method, module: MockedModule, args: readonly unknown[]): [string, Replacement][] {
  const [first] = args;
  if (method === 'mockModule' && args.length === 1 && tagOf(first) === 'Object') {
    // Those who come from `jest.mock` write this key out of habit.
    const keys = Object.keys(first as object).filter((name) => name !== '__esModule');
    if (keys.length === 0) throw wrongNames('Spy.mockModule', module, first);
    return keys.map((name) => [name, givenFor(name, first as Bag, exportOf(module, name))]);
  }
  for (const name of args) if (typeof name !== 'string') throw wrongNames(`Spy.${method}`, module, name);
  const names = args.length > 0 ? [...new Set(args as string[])] : allMockable(method, module);
  return names.map((key) => {
    if (method !== 'mockReactComponents' && exportsVueComponent(module, key)) {
      return [key, { key, isVue: true, behaviour: method === 'watchModule' ? TRANSPARENT : undefined }];
    }
    const original = mockableExport(module, key, method === 'mockReactComponents');
    if (method === 'watchModule') return [key, { key, behaviour: TRANSPARENT }];
    // With the prototype of a class component, React would render the real class.
    const isComponent = method === 'mockReactComponents' || isClassComponent(original);
    return [key, isComponent ? { key, isComponent, behaviour: componentBehaviour(key) } : { key }];
  });
}

function givenFor(key: string, exports: Bag, original: unknown): Replacement {
  const get = ownDescriptor(exports, key)?.get;
  const getter = get && ((): unknown => callUser(get, exports));
  const given = getter ? getter() : exports[key];
  if (typeof given !== 'function') return { value: given, getter };
  const fake = given as Callable;
  const isComponent = (isClassComponent(original) || isComponentObject(original)) && !isClassComponent(fake);
  return { key, fake, isComponent, isVue: mayBeVueComponent(original), behaviour: callsBehaviour([fake]) };
}

function isVueFile({ origin }: MockedModule): boolean {
  return origin.specifier?.endsWith('.vue') ?? false;
}

function exportsVueComponent(module: MockedModule, name: string): boolean {
  return isVueComponent(exportOf(module, name), name === 'default' && isVueFile(module));
}

function allMockable(method: Method, module: MockedModule): string[] {
  const wantsComponents = method === 'mockReactComponents';
  const isVue =
    !wantsComponents && isVueFile(module) && module.has('default') && exportsVueComponent(module, 'default');
  const names = module.names().filter((name) => {
    const value = module.get(name);
    // A lone default export looks like CommonJS, whose members would be exports.
    if (isVue && (name === 'default' || value === peek(module.get('default'), name))) return name === 'default';
    if (!wantsComponents) return typeof value === 'function';
    return isComponentObject(value) || (typeof value === 'function' && /^(?:\p{Lu}|default$)/u.test(name));
  });
  if (names.length > 0) return names;
  throw nothingToMock(`Spy.${method}`, wantsComponents ? 'component' : 'function', module);
}

function exportOf(module: MockedModule, name: string): unknown {
  if (module.has(name)) return module.get(name);
  const isPrimitive = module.isPackage && module.has('default') && !isObject(module.get('default'));
  throw isPrimitive ? exportsAPrimitive(module, name) : noSuchExport(module, name);
}

export function targetFor(module: MockedModule, name: string): Target {
  const hasIdentity = isObject(module.get(name)) && !isReplacedConstant(module, name);
  return hasIdentity ? new Export(module, name) : new Constant(module, name);
}
