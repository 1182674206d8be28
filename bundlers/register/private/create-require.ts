import Module from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHARED_SET } from '../../../rewrite/native-contract';
import type { CommonJsSets } from '../../../rewrite/native-contract';
import { callerFiles } from '../callers';

interface Sets {
  commonJs?: CommonJsSets;
  setAt(url: string): number;
}

/** Gives the `require` that a private ES module makes for itself the modules of its set. */
export function followCreateRequire(sets: Sets): void {
  const { createRequire } = Module;
  Module.createRequire = (from) => {
    const plain = createRequire(from);
    // The argument cannot tell: the `import.meta.url` of a copy is that of its file.
    const caller = callerFiles(6).find((file) => !file.startsWith(__dirname) && !isOwnUrl(file));
    const set = caller ? setOfCaller(caller, sets) : SHARED_SET;
    if (set === SHARED_SET) return plain;
    const folder = dirname(String(from).startsWith('file:') ? fileURLToPath(from) : String(from));
    const target = (specifier: string): string => {
      try {
        return plain.resolve(specifier);
      } catch {
        // A module that is missing may have been replaced.
        return specifier.startsWith('.') ? resolve(folder, specifier) : specifier;
      }
    };
    return Object.assign((specifier: string): unknown => sets.commonJs?.require(set, target(specifier)), plain);
  };
  Module.syncBuiltinESMExports();
}

/** The stack has only the path of a CommonJS module. A copy is in Node's cache while it loads. */
function setOfCaller(caller: string, sets: Sets): number {
  if (!isAbsolute(caller)) return sets.setAt(caller);
  const module = (Module as unknown as { _cache: Record<string, object | undefined> })._cache[caller];
  return (module && sets.commonJs?.setOf(module)) ?? SHARED_SET;
}

function isOwnUrl(file: string): boolean {
  return file.startsWith('file:') && fileURLToPath(file).startsWith(__dirname);
}
