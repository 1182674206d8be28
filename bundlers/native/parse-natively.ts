import type { File } from '@babel/types';
import type { Language } from '../compile/source';
import { toBabelTree } from './babel-tree';
import { mayImportTooMuch } from './many-imports';
import { mayNestTooDeeply } from './nesting';
import { loadOxc } from './oxc';

/** In a script this `await` is a name, and in a module an operator. */
const AMBIGUOUS_AWAIT = /\bawait\s*[-+([`/%\n]/;

/**
 * The tree that Babel's parser would give, from oxc, which takes a fifth of the time. Nothing is decided here: a file in
 * which oxc finds any fault, or that it might read another way, is left to Babel.
 */
export function parseNatively(code: string, language: Language): File | undefined {
  const oxc = loadOxc();
  try {
    if (!oxc || mayNestTooDeeply(code) || mayImportTooMuch(code)) return undefined;
    const { program, errors } = oxc.parseSync('file', code, {
      lang: language === 'js' ? 'jsx' : language,
      sourceType: 'module',
      showSemanticErrors: true,
      rawTransfer: true,
    });
    if (errors.length > 0) return undefined;
    const tree = toBabelTree(program, code, oxc.visitorKeys);
    return tree?.program.sourceType === 'script' && AMBIGUOUS_AWAIT.test(code) ? undefined : tree;
  } catch {
    // The tree is too deep for this stack, or the system refuses the address space that oxc reserves.
    return undefined;
  }
}
