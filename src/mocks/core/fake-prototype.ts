import { isObjectPrototype, prototypeChain } from '../../values/prototype-chain';

/**
 * The prototype for a stand-in whose fake is a class. A subclass takes it once, while its module loads, and must have
 * the fake's methods while the mock is in place and the original's afterwards.
 */
export function prototypeWithFake(original: object, fake: object, isActive: () => boolean): object {
  const owners = prototypeChain(fake).filter((owner) => !isObjectPrototype(owner));
  const keys = owners.flatMap((owner) => Reflect.ownKeys(owner)).filter((key) => key !== 'constructor');
  if (keys.length === 0) return original;
  const prototype = Object.create(original) as object;
  const source = (): object => (isActive() ? fake : original);
  for (const key of keys) {
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: object) {
        return Reflect.get(source(), key, this) as unknown;
      },
      set(this: object, value: unknown) {
        Reflect.set(source(), key, value, this === prototype ? source() : this);
      },
    });
  }
  return prototype;
}
