import type { StubPlan } from './stubs';

// Node's older hooks run in a thread of their own, and `import.meta.resolve` is the one call that waits for them. So a
// message is a specifier, and its answer the URL that this resolves to.

/** `url` is that of the file on whose behalf the hook is asked. */
export type Message =
  | { do: 'open'; url: string }
  | { do: 'find'; specifier: string; url: string }
  | { do: 'tell importer'; set: number; id: string }
  | { do: 'list files' }
  | { do: 'replace'; set: number; id: string; plan: StubPlan | null }
  | { do: 'reset'; set: number; generation?: number }
  // The answer to these is the URL of a module: without sets, as an import in a set, and by its id.
  | { do: 'resolve'; specifier: string; url: string }
  | { do: 'import'; set: number; specifier: string; url: string }
  | { do: 'load'; set: number; id: string; real: boolean };

const SCHEME = 'spyswap:';

export function isMessage(specifier: string): boolean {
  return specifier.startsWith(SCHEME);
}

export function encodeMessage(value: unknown): string {
  return SCHEME + Buffer.from(JSON.stringify({ value })).toString('base64url');
}

export function decodeMessage(specifier: string): unknown {
  const json = Buffer.from(specifier.slice(SCHEME.length), 'base64url').toString();
  return (JSON.parse(json) as { value: unknown }).value;
}
