/**
 * The one object that every copy of the package, and every compiled file, finds on the global object.
 * Whichever of them runs first creates it empty, so each member is optional.
 */
export const globalState: Record<string, unknown> = ((globalThis as Record<symbol, Record<string, unknown>>)[
  Symbol.for('spyswap.state')
] ??= {});

/**
 * State that all copies of the package share: the ES module and the CommonJS build, a duplicate in `node_modules`, a
 * copy that `jest.resetModules` loads again. So it holds plain data, and nothing tests it with `instanceof`.
 */
export function sharedState<State extends object>(slot: string, create: () => State): State {
  return (globalState[slot] ??= create()) as State;
}
