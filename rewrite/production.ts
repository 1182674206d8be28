// On `globalThis`, because the ES module and CommonJS copies of this file may both be loaded.
const WARNED = Symbol.for('spyswap.warnedOfProduction');

/** Warns, once per process, that `entryPoint` runs in a production build. The host may know better than `NODE_ENV`. */
export function warnIfProduction(
  entryPoint: string,
  isProduction: boolean = process.env.NODE_ENV === 'production',
): void {
  if (!isProduction || Reflect.has(globalThis, WARNED)) return;
  Reflect.defineProperty(globalThis, WARNED, { value: true, configurable: true });
  console.warn(
    `spyswap: ${entryPoint} is running in a production build, where it makes every import replaceable. ` +
      'Add it to the configuration for tests only.',
  );
}
