import type { Callable } from '../../spy/replacement';
import { isObject, peek, type Bag } from '../../values/kinds';
import { topOf, type Target } from './layers';

// Frameworks hang statics on a class or a component through which they build it, or what it wraps, without calling it.

interface Mirror {
  /** What is in the original's place. */
  face: Callable;
  /** The original or the fake, whichever has the static. */
  source: Bag;
  target: Target;
}

type Redirect = (value: unknown, mirror: Mirror) => unknown;
type Factory = (type?: unknown) => unknown;

const REDIRECTS = new Map<PropertyKey, Redirect>([
  // Without it, Emotion's `styled` wraps a component instead of unwrapping it.
  ['__emotion_real', () => undefined],
  // styled-components unwraps it in any case.
  ['target', (value, { face, source }) => (typeof source.styledComponentId === 'string' ? face : value)],
  ['ɵfac', once(angularFactory)],
  ['ɵprov', once(angularProvider)],
  ['ɵcmp', once(angularDeclaration)],
  ['ɵdir', once(angularDeclaration)],
  ['ɵpipe', once(angularDeclaration)],
]);

/** For a static that would lead past the mock, what makes it lead to the mock. */
export function redirectFor(key: PropertyKey): Redirect | undefined {
  return REDIRECTS.get(key);
}

/** Angular compares its definitions, and caches on them. */
function once(create: (definition: Bag, mirror: Mirror) => unknown): Redirect {
  const made = new WeakMap<object, WeakMap<object, unknown>>();
  return (definition, mirror) => {
    if (!isObject(definition)) return definition;
    const ofFace = made.get(mirror.face) ?? new WeakMap<object, unknown>();
    made.set(mirror.face, ofFace);
    if (!ofFace.has(definition)) ofFace.set(definition, create(definition, mirror));
    return ofFace.get(definition);
  };
}

/** A factory takes the class to build, for the sake of subclasses. */
function angularFactory(given: unknown, { face, source, target }: Mirror): Factory {
  const factory = given as Factory;
  return (subclass) => {
    if (subclass) return factory(subclass);
    const state = topOf(target.layers())?.responder?.state;
    // Unless it is the class's own factory, it is that of `useFactory` or its kin.
    if (!state || state.answersLeft === 0) return factory === source.ɵfac ? factory(face) : factory();
    // What the real class injects may have no provider in the test, so it is asked for only if a fake takes it.
    const takesArguments = factory.length > 0 && Number(peek(state.behaviour.fake, 'length')) > 0;
    return takesArguments ? factory(face) : (Reflect.construct(face, []) as unknown);
  };
}

function angularProvider(provider: Bag, mirror: Mirror): object {
  return { ...provider, token: mirror.face, factory: angularFactory(provider.factory, mirror) };
}

/** It inherits, as Angular completes a definition later. The factory and the view are made from `type` on first use. */
function angularDeclaration(definition: Bag, { face }: Mirror): object {
  return Object.assign(Object.create(definition) as object, { type: face, factory: null, tView: null });
}
