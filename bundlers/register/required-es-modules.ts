import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LoaderRewriter } from './loader-rewriter';

const { openSync, readFileSync, unlinkSync, writeFileSync } = fs;

/**
 * Before `module.registerHooks`, no hook sees the imports of an ES module that is loaded with `require()`, which is how
 * Mocha loads test files. They would stay uncompiled for the whole run. Node does open each through `fs.openSync`, so
 * it is handed a rewritten copy there.
 */
export function hookRequiredEsModules(rewriter: LoaderRewriter): void {
  if (!(process.features as { require_module?: boolean }).require_module) return;
  fs.openSync = (path, ...rest) => {
    const file = path instanceof URL && /\.m?js$/.test(path.pathname) ? fileURLToPath(path) : undefined;
    if (!file || !rewriter.includes(file) || !isCalledByModuleLoader()) return openSync(path, ...rest);
    const code = readFileSync(file, 'utf8');
    const rewritten = rewriter.rewrite(code, file, 'detected');
    return rewritten === code ? openSync(path, ...rest) : openCopy(rewritten);
  };
}

function isCalledByModuleLoader(): boolean {
  const { stackTraceLimit, prepareStackTrace } = Error;
  try {
    Error.stackTraceLimit = 6;
    Error.prepareStackTrace = (_, calls) => calls.map((call) => call.getFileName()).join('\n');
    return /^node:fs\nnode:internal\/modules\/esm\/load$/m.test(new Error().stack ?? '');
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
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
