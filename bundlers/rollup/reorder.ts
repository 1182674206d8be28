import MagicString from 'magic-string';
import { PIECE_MARKER, SLOT_MARKER, SLOT_PREFIX } from '../compile/deferral';
import type { Context, OutputOptions } from './hooks';

const MARKER = new RegExp(`(${PIECE_MARKER}|${SLOT_MARKER})\\(["'](\\w+)["'], ?(\\d+)\\);?`, 'g');

const SPLIT_OUTPUT =
  "spyswap: the output is split, so a test file's mocks cannot be placed ahead of its imports. " +
  "Set the option hoist: 'await' with the format 'es', or build one chunk.";

/**
 * Rollup bundles no `require()`, and runs an inlined `import()` before the file that asks for it. But a chunk is one
 * scope, so a test file's mocks can be moved up, to just ahead of the modules that it imports.
 */
export const reordering = {
  resolveId: {
    order: 'pre',
    handler: (id: string) => (id.startsWith(SLOT_PREFIX) ? { id, moduleSideEffects: true } : null),
  },
  load: {
    order: 'pre',
    handler(id: string) {
      const [key, number] = id.slice(SLOT_PREFIX.length).split(':');
      return id.startsWith(SLOT_PREFIX) ? `${SLOT_MARKER}('${key}', ${number});` : null;
    },
  },
  renderChunk: {
    order: 'pre',
    handler(this: Context, code: string, { moduleIds }: { moduleIds: string[] }, { sourcemap }: OutputOptions) {
      if (!code.includes(PIECE_MARKER) && !code.includes(SLOT_MARKER)) return null;
      const text = movePieces(code);
      if (!text) this.error(SPLIT_OUTPUT);
      if (importsFromOtherChunk(this, new Set(moduleIds))) this.warn(SPLIT_OUTPUT);
      return { code: text.toString(), map: sourcemap ? text.generateMap({ hires: 'boundary' }) : null };
    },
  },
};

/** Nothing if a piece's slot is in another chunk. */
function movePieces(code: string): MagicString | undefined {
  const text = new MagicString(code);
  const slots = new Map<string, number>();
  const pieceStarts = new Map<string, number>();
  for (const { 0: call, 1: marker, 2: key, 3: number, index } of code.matchAll(MARKER)) {
    text.update(index, index + call.length, ';');
    (marker === SLOT_MARKER ? slots : pieceStarts).set(`${key}:${number}`, index);
    if (marker === SLOT_MARKER || number === '0') continue;
    const ended = `${key}:${Number(number) - 1}`;
    const [start, slot] = [pieceStarts.get(ended), slots.get(ended)];
    if (start === undefined || slot === undefined) return undefined;
    text.move(start, index, slot);
  }
  return text;
}

/** Whether a rewritten module that should load after a slot of this chunk is in another, which loads first. */
function importsFromOtherChunk(context: Context, inChunk: Set<string>): boolean {
  const importsOf = (id: string): readonly string[] => context.getModuleInfo(id)?.importedIds ?? [];
  const isSlot = (id: string): boolean => id.startsWith(SLOT_PREFIX);
  const deferred = new Set(
    [...inChunk].map(importsOf).flatMap((ids) => (ids.some(isSlot) ? ids.slice(ids.findIndex(isSlot)) : [])),
  );
  for (const id of deferred) for (const imported of importsOf(id)) deferred.add(imported);
  return [...deferred].some((id) => !inChunk.has(id) && context.getModuleInfo(id)?.meta.spyswap);
}
