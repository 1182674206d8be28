import { createRequire } from 'node:module';
import type remapping from '@jridgewell/remapping';
import type { SourceMap } from '../../bundlers/compile/source';
import type { Output } from './jest-api';

const COMMENT_START = '//# sourceMappingURL=';
const INLINE_MAP = /^data:application\/json;(?:charset[:=][\w-]+;)?base64,([\w+/=]+)\s*$/;

export interface Mapped {
  code: string;
  map?: SourceMap;
}

/** The code without its inline map, and the map, in whichever of Jest's three ways it was given. */
export function separated({ code, map }: Output): Mapped {
  const start = code.lastIndexOf(COMMENT_START);
  const inline = start === -1 ? undefined : INLINE_MAP.exec(code.slice(start + COMMENT_START.length))?.[1];
  const given = map || (inline && Buffer.from(inline, 'base64').toString());
  return { code: inline ? code.slice(0, start) : code, map: given ? parsed(given) : undefined };
}

function parsed(map: object | string): SourceMap | undefined {
  try {
    const value = (typeof map === 'string' ? JSON.parse(map) : map) as SourceMap;
    return typeof value.mappings === 'string' && value.sources.length > 0 ? value : undefined;
  } catch {
    // Jest too carries on when a map is damaged.
    return undefined;
  }
}

/** The map of two steps. Of a later step that has bundled several files, `file` is the one that the earlier step made. */
export function chained(later: SourceMap | undefined, earlier: SourceMap | undefined, file: string): Mapped['map'] {
  if (!later || !earlier) return undefined;
  const remap = createRequire(__filename)('@jridgewell/remapping') as typeof remapping;
  const isInput = (source: string): boolean =>
    later.sources.length === 1 || file.replaceAll('\\', '/').endsWith(source.replace(/^(?:\.+\/)+/, ''));
  const map = remap(later as never, (source, { depth }) =>
    depth === 1 && isInput(source) ? (earlier as never) : null,
  );
  // Read as a URL on the way, a path may have lost what follows a `#` or a `?`.
  return { ...map, sources: map.sources.length === 1 ? [file] : map.sources } as SourceMap;
}

/** Debuggers read only an inline map, and so does Jest when it adds the counters for coverage. */
export function joined({ code, map }: Mapped): Output {
  if (!map) return { code };
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return { code: `${code}\n${COMMENT_START}data:application/json;charset=utf-8;base64,${encoded}`, map };
}
