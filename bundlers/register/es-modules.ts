import { fileURLToPath } from 'node:url';
import type { Format, LoaderRewriter } from './loader-rewriter';

/** What a `load` hook of Node returns. */
export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
  shouldBeReloadedByCJSLoader?: boolean;
}

const FORMATS: Record<string, Format> = {
  module: 'module',
  'module-typescript': 'module',
  commonjs: 'commonjs',
  'commonjs-typescript': 'commonjs',
};

/** Rewrites what the next `load` hook returned. A file without a source or a format goes on to the CommonJS loader. */
export function rewriteLoaded(url: string, loaded: Loaded, rewriter: LoaderRewriter): Loaded {
  const format = FORMATS[loaded.format ?? ''];
  if (!format || !loaded.source || loaded.shouldBeReloadedByCJSLoader || !url.startsWith('file:')) return loaded;
  const file = fileURLToPath(url);
  if (file.endsWith('.json') || !rewriter.includes(file)) return loaded;
  const code = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  const source = rewriter.rewrite(code, file, format);
  return source === code ? loaded : { ...loaded, source };
}
