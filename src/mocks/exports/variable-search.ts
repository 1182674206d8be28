import type { ConstantAccess } from '../../../rewrite/contract';
import { peek, type Bag } from '../../values/kinds';
import { knownConstants } from './loaded-modules';
import type { MockedModule } from './mocked-module';
import { ownDescriptor } from './namespaces';
import { byExport, type Variable } from './variables';

const byAccess = new WeakMap<ConstantAccess, Variable>();
const properties = new WeakMap<object, Map<string, ConstantAccess>>();

/** Where this instance of the module keeps the value of an export. */
export function variableBehind(module: MockedModule, name: string): Variable | undefined {
  const { identity } = module;
  if (!identity) return undefined;
  const known = byExport.get(identity) ?? new Map<string, Variable>();
  byExport.set(identity, known);
  if (!known.has(name)) {
    const value = module.get(name);
    const declared = knownConstants(module.origin.file).find((each) => isBehind(each, value, () => module.get(name)));
    const access = declared ?? assignableProperty(module, name);
    if (!access) return undefined;
    const variable = byAccess.get(access) ?? {
      access,
      isProperty: !declared,
      original: undefined,
      mocks: [],
      copies: new Map(),
    };
    byAccess.set(access, variable);
    known.set(name, variable);
  }
  return known.get(name);
}

/** Writes a marker, and looks whether the export shows it. */
function isBehind([get, set]: ConstantAccess, value: unknown, shown: () => unknown): boolean {
  const marker = Symbol();
  try {
    if (!Object.is(get(), value)) return false;
    set(marker);
  } catch {
    return false;
  }
  const shows = shown() === marker;
  set(value);
  return shows;
}

/** In CommonJS and JSON the property is the variable. A getter only passes on one that is elsewhere. */
function assignableProperty(module: MockedModule, name: string): ConstantAccess | undefined {
  const holders = module.propertyHoldersOf(name).filter((holder) => 'value' in (ownDescriptor(holder, name) ?? {}));
  for (const holder of holders) {
    const access = propertyOf(holder, name);
    if (isBehind(access, peek(holder, name), () => peek(holder, name))) return access;
  }
  return undefined;
}

function propertyOf(holder: Bag, name: string): ConstantAccess {
  const known = properties.get(holder) ?? new Map<string, ConstantAccess>();
  const access = known.get(name) ?? [
    () => holder[name],
    (value) => void Object.defineProperty(holder, name, { value }),
  ];
  properties.set(holder, known.set(name, access));
  return access;
}
