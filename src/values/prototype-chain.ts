/** `object` itself, then each of its prototypes. */
export function prototypeChain(object: object): object[] {
  const chain: object[] = [];
  for (let owner: object | null = object; owner; owner = Reflect.getPrototypeOf(owner)) chain.push(owner);
  return chain;
}

/** Whether `object` is the `Object.prototype` of any realm. */
export function isObjectPrototype(object: object): boolean {
  if (Reflect.getPrototypeOf(object) !== null) return false;
  const constructor: unknown = Reflect.getOwnPropertyDescriptor(object, 'constructor')?.value;
  return typeof constructor === 'function' && constructor.name === 'Object' && constructor.prototype === object;
}

/** The descriptor of `key`, own or inherited, unless it is one that all objects have. Runs no getter. */
export function declaredProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (const owner of prototypeChain(object)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return isObjectPrototype(owner) ? undefined : descriptor;
  }
  return undefined;
}
