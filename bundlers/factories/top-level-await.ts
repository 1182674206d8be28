import { dirname, resolve } from 'node:path';
import { isRelative, memoized, textOf } from './project-files';

const TOP_LEVEL_AWAIT = /^(?:(?:export\s+)?(?:const|let|var)\s[^\n=]*=\s*\(?|export default\s+)?await\s/m;
const STATEMENT = /^(?:import\s*|(?:import|export)\b[^'"();=]*\bfrom\s*)['"]([^'"\n]+)['"]/gm;

type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

/**
 * A bundler refuses to `require()` a module that has a top-level `await` or imports one that has, so such a package is
 * linked another way. The text is a guess, and where it misses one the bundler says so.
 */
export function createAwaitFinder(resolveOther: Resolve): (file: string) => Promise<boolean> {
  const outlineOf = memoized(async (file) => {
    const code = /\.m?[jt]s$/.test(file) ? textOf(file) : '';
    const imports = Array.from(code.matchAll(STATEMENT), ([, specifier = '']) =>
      isRelative(specifier) ? resolve(dirname(file), specifier) : resolveOther(specifier, file),
    );
    return { awaits: TOP_LEVEL_AWAIT.test(code), imports: await Promise.all(imports) };
  });
  return memoized(async (start) => {
    const files = new Set([start]);
    for (const file of files) {
      const { awaits, imports } = await outlineOf(file);
      if (awaits) return true;
      for (const imported of imports) if (imported) files.add(imported);
    }
    return false;
  });
}
