/** The stand-ins that `internalCalls` has put in the variables of exports, each with the original. */
export const assignedStandIns = new Map<unknown, unknown>();

/** The same the other way round, for the originals that call themselves by an inner name. */
export const innerStandIns = new Map<unknown, unknown>();

/** What the variable of an export would hold without `internalCalls`. */
export function asDeclared(value: unknown): unknown {
  return assignedStandIns.size === 0 ? value : (assignedStandIns.get(value) ?? value);
}
