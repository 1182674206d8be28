import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { lexCommonJs } from '../commonjs-names';
import { outlineOfFile } from './outline';

const load = createRequire(__filename);

export interface ExportNames {
  names: string[];
  /** No name can be missing. A CommonJS module may have more than its text shows. */
  complete: boolean;
}

/** The id of what a file's import leads to, if anything. */
export type Resolve = (specifier: string, file: string) => string | undefined;

/** The names that a module exports, from its text and that of the modules that it passes on. Only a built-in is loaded. */
export function exportNamesOf(id: string, resolve: Resolve): ExportNames {
  const names = new Set<string>();
  let complete = true;
  const modules = new Set([id]);
  for (const module of modules) {
    const own = ownNames(module);
    complete &&= own.complete;
    for (const name of own.names) names.add(name);
    for (const specifier of own.passesOn) {
      const target = resolve(specifier, module);
      if (target === undefined) complete = false;
      else modules.add(target);
    }
  }
  return { names: [...names], complete };
}

function ownNames(id: string): ExportNames & { passesOn: string[] } {
  if (isBuiltin(id)) return { names: Object.keys(load(id) as object), complete: true, passesOn: [] };
  const { hasModuleSyntax, exported, requests } = outlineOfFile(id);
  if (hasModuleSyntax) {
    const passesOn = requests.filter(({ kind }) => kind === 'all').map(({ specifier }) => specifier);
    return { names: exported, complete: true, passesOn };
  }
  try {
    const { exports, reexports } = lexCommonJs(readFileSync(id, 'utf8'));
    return { names: exports, complete: false, passesOn: reexports };
  } catch {
    return { names: [], complete: false, passesOn: [] };
  }
}
