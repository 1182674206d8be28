/** The paths or URLs of the functions on the stack, innermost first, before any source map. */
export function callerFiles(depth: number): string[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    Error.stackTraceLimit = depth;
    Error.prepareStackTrace = (_, calls) => calls.flatMap((call) => call.getFileName() ?? []);
    return new Error().stack as unknown as string[];
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}
