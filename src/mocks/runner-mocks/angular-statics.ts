import type { Bag } from '../../values/kinds';

// Angular builds a class through definitions that it hangs on it. Mocked like other members, they would build nothing.

type Factory = (type?: unknown) => unknown;

const DEFINITIONS = new Set<PropertyKey>(['ɵfac', 'ɵprov', 'ɵcmp', 'ɵdir', 'ɵpipe', 'ɵmod', 'ɵinj']);

export function isAngularDefinition(key: PropertyKey): boolean {
  return DEFINITIONS.has(key);
}

/** The definition for the mock of a class. Only a mock that calls through needs what the real class injects. */
export function definitionFor(mock: object, real: Bag, key: PropertyKey, callsThrough: boolean): unknown {
  const definition = real[key] as Bag;
  const factory: Factory = (type = mock) =>
    callsThrough ? (real.ɵfac as Factory)(type) : (Reflect.construct(type as Factory, []) as unknown);
  if (key === 'ɵfac') return factory;
  if (key === 'ɵprov') {
    // That of `useFactory` or its kin gives something other than the class.
    const keepsFactory = callsThrough && definition.factory !== real.ɵfac;
    return { ...definition, token: mock, factory: keepsFactory ? definition.factory : factory };
  }
  // It inherits, as Angular completes a definition later. The factory and the view are made from `type` on first use.
  return Object.assign(Object.create(definition) as object, { type: mock, factory: null, tView: null });
}
