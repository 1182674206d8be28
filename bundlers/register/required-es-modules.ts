import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { callerFiles } from './callers';
import type { LoaderRewriter } from './loader-rewriter';
import { withPlainMeta } from './private/copy-text';
import { setInAddress } from './private/module-sets';
import type { NodeEsLoader } from './private/node-loader';

const { openSync, readFileSync, unlinkSync, writeFileSync } = fs;

/**
 * In Node 20 and early Node 22, no hook sees the imports of an ES module that is loaded with `require()`, which is how
 * Mocha loads test files. They would stay uncompiled for the whole run. Node does open each through `fs.openSync`, so
 * it is handed a rewritten copy there.
 */
export function hookRequiredEsModules(rewriter: LoaderRewriter, loader: NodeEsLoader): void {
  if (!(process.features as { require_module?: boolean }).require_module) return;
  fs.openSync = (path, ...rest) => {
    const file = path instanceof URL && /\.m?js$/.test(path.pathname) ? fileURLToPath(path) : undefined;
    if (!file || !rewriter.includes(file) || !isCalledByModuleLoader()) return openSync(path, ...rest);
    const code = readFileSync(file, 'utf8');
    const { href } = path as URL;
    const compiled = rewriter.rewrite(code, file, 'detected');
    const own = setInAddress(href) === undefined ? compiled : withPlainMeta(compiled, file);
    const rewritten = loader.withResolvedImports(own, href);
    return rewritten === code ? openSync(path, ...rest) : openCopy(rewritten);
  };
}

function isCalledByModuleLoader(): boolean {
  return /^node:fs\nnode:internal\/modules\/esm\/load$/m.test(callerFiles(7).join('\n'));
}

function openCopy(code: string): number {
  const path = join(tmpdir(), `spyswap-${randomUUID()}`);
  writeFileSync(path, code, { flag: 'wx', mode: 0o600 });
  try {
    return openSync(path, 'r');
  } finally {
    unlinkSync(path);
  }
}
