import { declaredProperty, prototypeChain } from '../values/prototype-chain';
import { wrongArguments } from '../values/wrong-arguments';
import { createFunctionSpy } from './function-spy';
import type { ClassOf, ClassSpyConfiguration, FunctionSpy, MethodKeys, Spy } from './spy-types';
import { createObservableProperty } from './stream-controls';

type NamesOrConfig<T> = readonly MethodKeys<T>[] | ClassSpyConfiguration<T>;
type Lists = Partial<Record<keyof ClassSpyConfiguration<unknown>, readonly string[]>>;

const OPTIONS = ['methodsToSpyOn', 'observablePropsToSpyOn', 'gettersToSpyOn', 'settersToSpyOn'];
const DEPRECATED_OPTIONS = ['providedMethodNames'];

/** An object with a function spy for each method of `Class`. The constructor does not run. */
export function createSpyFromClass<T>(Class: ClassOf<T>, namesOrConfig?: NamesOrConfig<T>): Spy<T> {
  return buildSpy('createSpyFromClass', Class, namesOrConfig) as Spy<T>;
}

/** An Angular provider that answers for `Class` with `createSpyFromClass(Class, namesOrConfig)`. */
export function provideAutoSpy<T>(
  Class: ClassOf<T>,
  namesOrConfig?: NamesOrConfig<T>,
): { provide: ClassOf<T>; useValue: Spy<T> } {
  return { provide: Class, useValue: buildSpy('provideAutoSpy', Class, namesOrConfig) as Spy<T> };
}

function buildSpy(caller: string, Class: unknown, namesOrConfig: unknown): object {
  const config: unknown = Array.isArray(namesOrConfig) ? { methodsToSpyOn: namesOrConfig } : (namesOrConfig ?? {});
  const prototype: unknown = typeof Class === 'function' && Class.prototype;
  const problem = prototype ? problemWith(config) : 'needs a class';
  if (problem) {
    const given = namesOrConfig === undefined ? [Class] : [Class, namesOrConfig];
    const endings = ['', `, ['method', ...]`, `, { ${OPTIONS.map((option) => `${option}?`).join(', ')} }`];
    const forms = endings.map((ending) => `${caller}(Class${ending})`);
    throw wrongArguments(`${caller} ${problem}`, given, forms);
  }

  const lists = config as Lists;
  const methods = new Set([
    ...methodsOf(prototype as object),
    ...(lists.methodsToSpyOn ?? []),
    ...(lists.providedMethodNames ?? []),
  ]);
  const getters = spiesNamed(lists.gettersToSpyOn ?? []);
  const setters = spiesNamed(lists.settersToSpyOn ?? []);
  const spy = {
    ...spiesNamed([...methods]),
    ...Object.fromEntries((lists.observablePropsToSpyOn ?? []).map((name) => [name, createObservableProperty()])),
    accessorSpies: { getters, setters },
  };
  for (const name of Object.keys({ ...getters, ...setters })) {
    Object.defineProperty(spy, name, {
      // The spies themselves, so that they see the receiver. The half that was not listed does nothing.
      get: declaredProperty(getters, name)?.value ?? (() => undefined),
      set: declaredProperty(setters, name)?.value ?? (() => {}),
      enumerable: false,
      configurable: true,
    });
  }
  return spy;
}

function problemWith(config: unknown): string | undefined {
  if (typeof config !== 'object' || config === null) return 'needs an array of names or a config after the class';
  for (const [option, names] of Object.entries(config)) {
    if (![...OPTIONS, ...DEPRECATED_OPTIONS].includes(option)) return `has no option '${option}'`;
    const isList = Array.isArray(names) && names.every((name) => typeof name === 'string');
    if (!isList && names !== undefined) return `needs an array of names for ${option}`;
  }
  return undefined;
}

/** The nearest declaration of a name decides, so an accessor hides a method of the base class. */
function methodsOf(prototype: object): string[] {
  return prototypeChain(prototype)
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((name) => name !== 'constructor' && typeof declaredProperty(prototype, name)?.value === 'function');
}

function spiesNamed(names: readonly string[]): Record<string, FunctionSpy> {
  return Object.fromEntries(names.map((name) => [name, createFunctionSpy(name)]));
}
