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
  /** The later calls, end to end: for each, a header and then its arguments. A chunk may have room left at its end. */
  chunk: unknown[];
  used: number;
  /** The chunks that were filled before it. */
  earlier: unknown[][] | undefined;
}

type Header = [outcome: Call['outcome'], result: unknown, receiver: unknown, order: number, argumentCount: number];
const HEADER_LENGTH: Header['length'] = 5;

/** Chunks are made at full length, since an array that grows is copied. V8 never moves one of the largest size. */
const SMALLEST_CHUNK = 24;
const LARGEST_CHUNK = 2 ** 15;
const NO_ROOM: unknown[] = [];

/** Where a call is in its log. */
export interface Entry {
  index: number;
  chunk: unknown[];
  offset: number;
}

export function createLog(unpacked: Call[] = []): CallLog {
  return { count: unpacked.length, unpacked, chunk: NO_ROOM, used: 0, earlier: undefined };
}

export function startCall(log: CallLog, receiver: unknown, args: readonly unknown[], order: number): Entry {
  const { length } = args;
  if (log.used + HEADER_LENGTH + length > log.chunk.length) addChunk(log, HEADER_LENGTH + length);
  const { chunk, used: offset } = log;
  chunk[offset] = 'incomplete';
  chunk[offset + 1] = undefined;
  chunk[offset + 2] = receiver;
  chunk[offset + 3] = order;
  chunk[offset + 4] = length;
  const start = offset + HEADER_LENGTH;
  for (let position = 0; position < length; position++) chunk[start + position] = args[position];
  log.used = start + length;
  return { index: log.count++, chunk, offset };
}

function addChunk(log: CallLog, needed: number): void {
  const length = Math.max(needed, SMALLEST_CHUNK, Math.min(log.chunk.length * 2, LARGEST_CHUNK));
  if (log.used > 0) (log.earlier ??= []).push(log.chunk);
  log.chunk = new Array<unknown>(length);
  log.used = 0;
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
  if (log.used === 0) return log.unpacked;
  for (const chunk of [...(log.earlier ?? []), log.chunk]) {
    for (let offset = 0; offset < chunk.length && chunk[offset] !== undefined;) {
      const start = offset + HEADER_LENGTH;
      const [outcome, result, receiver, order, argumentCount] = chunk.slice(offset, start) as Header;
      offset = start + argumentCount;
      log.unpacked.push({ args: chunk.slice(start, offset), receiver, order, outcome, result });
    }
  }
  log.chunk = NO_ROOM;
  log.used = 0;
  log.earlier = undefined;
  return log.unpacked;
}
