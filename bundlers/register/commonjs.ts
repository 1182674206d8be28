import fs from 'node:fs';
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { SCRIPT_EXTENSION } from '../compile/source';
import type { LoaderRewriter } from './loader-rewriter';
import { withImportsInSet } from './private/copy-text';
import type { NodeEsLoader } from './private/node-loader';
import { hasModuleSyntax } from './private/outline';
import { provideSingleCopyImport } from './single-copy';
import { tsxHooksRequire } from './tsx';

/** The undocumented parts of the CommonJS loader that every `require` hook relies on. */
interface Internals {
  _extensions: Record<string, ((module: Internals['prototype'], filename: string) => unknown) | undefined>;
  prototype: {
    load(filename: string): void;
    _compile(code: string, filename: string, format?: string): unknown;
  };
}

/** `resolveImports` is for an ES module whose imports no hook will see. */
export function hookCommonJs(
  rewriter: LoaderRewriter,
  loader: NodeEsLoader,
  resolveImports?: (code: string, url: string) => string,
): void {
  const { prototype, _extensions: extensions } = Module as unknown as Internals;
  const { load, _compile: compile } = prototype;

  provideSingleCopyImport(rewriter.includes, loader.replacedIds);

  // In Node 20.19 and 22.12 this one way leads past `_compile`.
  if (extensions['.mjs']?.name === 'loadESMFromCJS') {
    extensions['.mjs'] = (module, filename) => module._compile(fs.readFileSync(filename, 'utf8'), filename, 'module');
  }

  // Every `require` hook ends here, whichever was installed first.
  prototype._compile = function (code, filename, format, ...rest) {
    if (!rewriter.includes(filename)) return compile.call(this, code, filename, format, ...rest);
    const isCommonJs = format?.startsWith('commonjs');
    const rewritten = rewriter.rewrite(code, filename, isCommonJs ? 'commonjs' : 'detected');
    if (!loader.isInUse) return compile.call(this, rewritten, filename, format, ...rest);

    const set = loader.setOf(this);
    if (isCommonJs || !(format?.startsWith('module') || hasModuleSyntax(rewritten, filename))) {
      return compile.call(this, withImportsInSet(rewritten, filename, set), filename, format, ...rest);
    }
    const facade = loader.facadeForRequire(set, rewritten, filename);
    if (facade) return compile.call(this, facade.source, facade.filename, 'module');
    const resolved = resolveImports?.(rewritten, pathToFileURL(filename).href) ?? rewritten;
    return compile.call(this, resolved, filename, format, ...rest);
  };

  prototype.load = function (filename, ...rest) {
    const file = filename.replace(/\?.*/, '');
    // Other loaders are left to compile first: ts-node would check the types of the rewritten code.
    if (!tsxHooksRequire() || !SCRIPT_EXTENSION.test(file) || !rewriter.includes(file)) {
      return load.call(this, filename, ...rest);
    }
    const restore = rewriteNextRead(file, (code) => rewriter.rewrite(code, file, 'tsx-commonjs'));
    try {
      return load.call(this, filename, ...rest);
    } finally {
      restore();
    }
  };
}

/**
 * tsx reads the file itself and lowers its imports, after which they cannot all be told from other code. That read is
 * the only place to get in before it. The patch is gone by the time the module runs.
 */
function rewriteNextRead(file: string, rewrite: (code: string) => string): () => void {
  const { readFileSync } = fs;
  const restore = (): void => {
    if (fs.readFileSync === patched) fs.readFileSync = readFileSync;
  };
  const patched = ((path, options) => {
    if (path !== file || options !== 'utf8') return readFileSync(path, options);
    restore();
    return rewrite(readFileSync(file, 'utf8'));
  }) as typeof readFileSync;
  fs.readFileSync = patched;
  return restore;
}
