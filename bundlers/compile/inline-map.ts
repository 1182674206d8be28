import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type remapping from '@jridgewell/remapping';
import type { Rewritten, Source, SourceMap } from './source';

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s'"`]+)\s*$|\/\*[#@] sourceMappingURL=([^\s'"`]+)\s*\*\/\s*$/;

export function hasMapComment(code: string): boolean {
  return MAP_COMMENT.test(code);
}

/**
 * The code with its map in a comment, for hosts that take it no other way. It leads back through the file's own map.
 * With `hostReadsSource`, the host will read the source's text from the file if the map has none.
 */
export function withInlineMap(
  { code, map }: Pick<Rewritten, 'code' | 'map'>,
  source: Source,
  hostReadsSource = false,
): string {
  if (!map) return code;
  const name = basename(source.file);
  const url = encodeURIComponent(name);
  // Older hosts do not decode the name.
  const sourcesContent = hostReadsSource && url === name ? undefined : map.sourcesContent;
  const own = { version: map.version, sources: [url], sourcesContent, names: map.names, mappings: map.mappings };
  const encoded = Buffer.from(JSON.stringify(throughInputMap(own, source) ?? own)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

function throughInputMap(map: SourceMap, { code, file }: Source): object | undefined {
  const [, lineUrl, blockUrl] = MAP_COMMENT.exec(code) ?? [];
  const url = lineUrl ?? blockUrl;
  if (!url) return undefined;
  const remap = createRequire(__filename)('@jridgewell/remapping') as typeof remapping;
  try {
    return remap([JSON.stringify(map), readMap(url, file)], () => null);
  } catch {
    // Hosts too carry on when a map is missing or damaged.
    return undefined;
  }
}

function readMap(url: string, file: string): string {
  const [, header, data] = /^data:([^,]*),(.*)/.exec(url) ?? [];
  if (data !== undefined) {
    return header?.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
  }
  const map = JSON.parse(readFileSync(new URL(url, pathToFileURL(file)), 'utf8')) as SourceMap;
  // Its sources are relative to the map's folder, which need not be the file's.
  const folder = url.slice(0, url.lastIndexOf('/') + 1);
  const isAbsolute = /^(?:\/|\w+:)/.test(map.sourceRoot || (map.sources[0] ?? ''));
  return JSON.stringify(isAbsolute ? map : { ...map, sourceRoot: folder + (map.sourceRoot ?? '') });
}
