import type { LoadedModule, Read } from '../../../rewrite/contract';

interface State {
  read?: Read;
  modules?: { push(module: LoadedModule): unknown };
}

export type FileRead = (value: unknown, name: string, from?: string, holder?: unknown) => unknown;

/** The key is written out, since that is what keeps a compile step away from the bundle. */
const state = ((globalThis as Record<symbol, State>)[Symbol.for('spyswap.state')] ??= {});

/** What `__live` is to a file that is no factory. */
export function readFor(file: string): FileRead {
  return (value, name, from, holder) => {
    const { read } = state;
    return read === undefined ? value : read(value, name, holder, from, file);
  };
}

export function announce(module: LoadedModule): void {
  (state.modules ??= [] as LoadedModule[]).push(module);
}
