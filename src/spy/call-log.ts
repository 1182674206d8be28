export interface Call {
  args: unknown[];
  /** Where `args` leaves some out, as for a component, whose second argument is React's own. */
  allArgs?: unknown[];
  receiver: unknown;
  /** Its place among the calls of all spies, from 1. */
  order: number;
  outcome: 'incomplete' | 'return' | 'throw';
  /** What it returned or threw. */
  result: unknown;
}

/**
 * The calls of one spy. Most of what a call costs is the garbage collector copying the objects that it leaves behind,
 * so the newest calls lie packed in flat arrays, and become objects only when they are read.
 */
export interface CallLog {
  count: number;
  readonly unpacked: Call[];
  /** The later calls, end to end: for each, a header and then its arguments. */
  readonly chunks: unknown[][];
}

type Header = [outcome: Call['outcome'], result: unknown, receiver: unknown, order: number, argumentCount: number];
const HEADER_LENGTH: Header['length'] = 5;

/** An array that grows far past this is slow to move. */
const CHUNK_LENGTH = 4000;

/** Where a call is in its log. */
export interface Entry {
  index: number;
  chunk: unknown[];
  offset: number;
}

export function createLog(): CallLog {
  return { count: 0, unpacked: [], chunks: [] };
}

export function startCall(log: CallLog, receiver: unknown, args: readonly unknown[], order: number): Entry {
  let chunk = log.chunks.length > 0 ? log.chunks[log.chunks.length - 1] : undefined;
  if (!chunk || chunk.length > CHUNK_LENGTH) log.chunks.push((chunk = []));
  const offset = chunk.length;
  chunk.push('incomplete', undefined, receiver, order, args.length);
  for (let position = 0; position < args.length; position++) chunk.push(args[position]);
  return { index: log.count++, chunk, offset };
}

export function finishCall(log: CallLog, entry: Entry, outcome: Call['outcome'], result: unknown): void {
  if (entry.index < log.unpacked.length) {
    // The calls were read while this one ran.
    Object.assign(readCall(log, entry), { outcome, result });
  } else {
    entry.chunk[entry.offset] = outcome;
    entry.chunk[entry.offset + 1] = result;
  }
}

export function readCall(log: CallLog, { index }: Entry): Call {
  return readCalls(log)[index] as Call;
}

/** Always the same list of the same objects, which grows with each read. */
export function readCalls(log: CallLog): readonly Call[] {
  for (const chunk of log.chunks.splice(0)) {
    for (let offset = 0; offset < chunk.length;) {
      const start = offset + HEADER_LENGTH;
      const [outcome, result, receiver, order, argumentCount] = chunk.slice(offset, start) as Header;
      offset = start + argumentCount;
      log.unpacked.push({ args: chunk.slice(start, offset), receiver, order, outcome, result });
    }
  }
  return log.unpacked;
}
