import { STUB_LINK_KEY } from './native-contract';

const quote = JSON.stringify;

/**
 * The text of the module that an engine loads in place of a replaced one. An engine links names before anything runs,
 * so they are written out. With a `base`, it adds `names` to those of the stub at that address, and shares its variables.
 */
export function stubSource(key: number, names: readonly string[], base?: string): string {
  const variables = names.map((name, index) => `let _${index}; export { _${index} as ${quote(name)} };`);
  const bindings = names.map((name, index) => `[${quote(name)}, () => _${index}, (value) => { _${index} = value; }]`);
  return [
    ...(base === undefined ? [] : [`export * from ${quote(base)}; export { default } from ${quote(base)};`]),
    ...variables,
    `globalThis[Symbol.for(${quote(STUB_LINK_KEY)})].bind(${key}, [${bindings.join(', ')}]);`,
  ].join('\n');
}

/** An address that holds the module itself. `name` is what stack traces show in its place. */
export function dataUrlOf(source: string, name: string): string {
  return `data:text/javascript,${encodeURIComponent(`${source}\n//# sourceURL=spyswap:${encodeURI(name)}`)}`;
}
