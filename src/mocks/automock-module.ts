import { declaringScope } from '../scopes/declaring';
import { isObject, type Bag } from '../values/kinds';
import { makeCopies } from './automocks/copies';
import { takesOnlyModule } from './automocks/errors';
import { memberMocks, planFor } from './automocks/member-mocks';
import { isBuiltInModule } from './automocks/platform';
import { Survey } from './automocks/survey';
import { endingWithBlock } from './core/blocks';
import { Mock } from './core/mock';
import { isComponentObject } from './core/react';
import { startTogether } from './core/starting';
import { nothingToMock } from './exports/errors';
import type { MockedModule } from './exports/mocked-module';
import { prepareModule, targetFor } from './module-mocks';
import { noteMovable } from './modules/set-up-mocks';
import { warnIfTooLate } from './modules/shared-warnings';

/** `Spy.automockModule`. Exports are replaced where they are read, and their members in the objects that hold them. */
export function automockModule(module: unknown, ...rest: unknown[]): Bag {
  prepareModule('Spy.automockModule', module);
  if (rest.length > 0) throw takesOnlyModule(module);
  const scope = declaringScope();
  const exports = new Map(module.names().map((name) => [name, module.get(name)]));
  const survey = surveyOf(module, exports);
  const holders = survey.finish();
  // A CommonJS module may be an instance or a class, whose methods are exports though it does not list them.
  for (const { key, value } of survey.holderOf(exports.get('default'))?.entries ?? []) {
    if (!exports.has(key) && module.has(key)) exports.set(key, value);
  }
  const copies = makeCopies(holders, survey);

  const exported = new Map<string, Mock>();
  for (const [name, value] of exports) {
    // After the runner has reset its modules, earlier importers hold another object, whose members are real.
    const isReloaded = module.firstInstance && module.firstInstance.get(name) !== value && survey.holderOf(value);
    const copy = copies.get(value as object) ?? (isReloaded ? (value as object) : undefined);
    const replacement = isCallable(value) ? planFor(name, value, copies) : copy && { value: copy };
    if (replacement) exported.set(name, new Mock(targetFor(module, name), scope, 'scope', replacement));
  }
  startTogether([...exported.values()]);
  const mocks = [...exported.values()].concat(memberMocks(holders, copies, exported, scope));
  if (mocks.length === 0) throw nothingToMock('Spy.automockModule', 'function, at any depth', module);
  startTogether(mocks);
  for (const mock of mocks) scope.members.push(mock);
  const hasMembers = mocks.length > exported.size || copies.size > 0;
  for (const [name, mock] of exported) warnIfTooLate(mock, name);
  noteMovable(
    module,
    [...exported].map(([name, mock]) => ({ mock, targetIn: hasMembers ? undefined : (copy) => targetFor(copy, name) })),
  );
  if (exported.size === 0) noteMovable(module, [{ mock: mocks[0] as Mock, targetIn: undefined }]);

  const given = [...exports].map(([name, value]) => [
    name,
    exported.get(name)?.spy ?? exported.get(name)?.value ?? value,
  ]);
  return endingWithBlock(Object.fromEntries(given) as Bag, mocks);
}

function isCallable(value: unknown): boolean {
  return typeof value === 'function' || isComponentObject(value);
}

function surveyOf(module: MockedModule, exports: ReadonlyMap<string, unknown>): Survey {
  const survey = new Survey();
  const ownership = isBuiltInModule(module.origin.specifier) ? 'foreign' : 'own';
  const whole = exports.get('default');
  // To change the object that holds the exports would look like a new instance of the module.
  const holdsExports = (name: string): boolean => module.holdersOf(name).includes(whole as Bag);
  const isWhole =
    whole === module.identity || [...exports].some(([name, value]) => isCallable(value) && holdsExports(name));
  if (ownership === 'own' && isObject(whole) && isWhole) survey.add(whole, 'module');
  for (const value of exports.values()) survey.add(value, ownership);
  return survey;
}
