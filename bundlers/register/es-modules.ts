import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SCRIPT_EXTENSION } from '../compile/source';
import type { Format, LoaderRewriter } from './loader-rewriter';
import { withPlainMeta } from './private/copy-text';
import { setInAddress } from './private/module-sets';
import { withoutTsxInterop } from './tsx';

/** What a `load` hook of Node is given, and what it returns. */
export interface Loaded {
  format?: string | null;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null;
  shouldBeReloadedByCJSLoader?: boolean;
  conditions?: Iterable<string>;
}

const FORMATS: Record<string, Format> = {
  module: 'module',
  'module-typescript': 'module',
  commonjs: 'imported-commonjs',
  'commonjs-typescript': 'imported-commonjs',
};

/** The two halves of a `load` hook, which is synchronous in some versions of Node and asynchronous in others. */
export class LoadHook {
  constructor(
    private readonly rewriter: LoaderRewriter,
    private readonly besideTsx: boolean,
    private readonly runsIn: 'this thread' | 'own thread',
  ) {}

  /**
   * The context for the next hook. tsx wraps functions and `import()`, after which a mock no longer looks as it was
   * written. So it is handed the rewritten file: Node reads none from disk if the context has a source.
   */
  before(url: string, context: Loaded): Loaded {
    const file = this.besideTsx && FORMATS[context.format ?? ''] === 'module' && !context.source && this.fileAt(url);
    const code = file && SCRIPT_EXTENSION.test(file) ? readIfPresent(file) : undefined;
    return file && code ? { ...context, source: this.rewriter.rewrite(code, file, 'module') } : context;
  }

  /** Rewrites what the next hook returned. A file without a source or a format goes on to the CommonJS loader. */
  after(url: string, loaded: Loaded): Loaded {
    // Deno names no format.
    const format = loaded.format ? FORMATS[loaded.format] : process.versions.deno && 'detected';
    const file = format && !loaded.shouldBeReloadedByCJSLoader && this.fileAt(url);
    if (!file || !loaded.source) return loaded;
    const code = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
    // It goes on to the CommonJS loader too. Node looks for its export names first, and `require` hooks compile it.
    if (format === 'imported-commonjs' && this.runsIn === 'this thread' && isAsOnDisk(code, file)) return loaded;
    const rewritten = this.rewriter.rewrite(this.besideTsx ? withoutTsxInterop(code) : code, file, format);
    const source = setInAddress(url) === undefined ? rewritten : withPlainMeta(rewritten, file);
    return source === code ? loaded : { ...loaded, source };
  }

  private fileAt(url: string): string | undefined {
    const file = url.startsWith('file:') ? fileURLToPath(url) : undefined;
    return file && !file.endsWith('.json') && this.rewriter.includes(file) ? file : undefined;
  }
}

/** A `require()` ends in the CommonJS loader, which rewrites the file when hooks such as ts-node's have compiled it. */
export function isForRequire({ conditions = [] }: Pick<Loaded, 'conditions'>): boolean {
  const list = [...conditions];
  return list.includes('require') && !list.includes('import');
}

function isAsOnDisk(code: string, file: string): boolean {
  return code === readIfPresent(file)?.replace(/^\uFEFF/, '');
}

/** Another hook may serve a file that is not on disk. If none does, Node reports it. */
function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}
