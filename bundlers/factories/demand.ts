import { dirname, resolve } from 'node:path';
import { BUNDLED_MODULE } from '../../rewrite/module-contract';
import type { ResolvedOptions } from '../../rewrite/options';
import { SCRIPT_EXTENSION } from '../compile/source';
import { textOf } from './project-files';
import type { ProjectFiles } from './project-files';

// Whether a build needs factories has to be known before its first module loads. The text decides, since a wrong yes
// costs only a little time, and a wrong no is caught when the file is compiled.

const CALLS = /\breplaceModule\b['"\]\s]*[(<,}:]/;
/** In what spyswap has compiled, here or in an earlier step. A set-up file that only mocks has neither. */
const COMPILED_FOR_PRIVATE = /\bprivateModules: ?["'](?:this file|all files)|\.replacing\(\s*\{\s*specifier\b/;
const DECLARES_TESTS = /^(?:describe|suite|it|test)\b[\w.]*\(/m;
const HAS_EXPORTS = /^export\s+(?!\*|\{\s*\}|type\b|interface\b)|^(?:module\.exports|exports\.\w+)\s*=/m;
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(?:(['"])([^'"\n]+)\1(\s*\+)?|`([^`\n]+)`)/g;

export interface Search {
  files: ProjectFiles;
  includes(file: string): boolean;
  /** The file that the bundler resolves a specifier to, if it is one. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
}

/** An entry point. `code` is for one that is not on disk. */
export interface Start {
  file: string;
  code?: string;
  /** It stands in a list of specs, and is searched no further than one that is imported. */
  isSpec?: boolean;
}

export function optionsNeedFactories({ isolate, runnerMocks }: ResolvedOptions): boolean {
  return Boolean(isolate || runnerMocks);
}

export function declaresTests(code: string): boolean {
  return DECLARES_TESTS.test(code);
}

/** Walks from the entry points through lists of specs and set-up files, and looks at each file that they import. */
export async function filesNeedFactories(starts: Start[], search: Search): Promise<boolean> {
  const seen = new Set(starts.map(({ file }) => file));

  async function visit({ file, code = textOf(file) }: Start, isEntry: boolean): Promise<boolean> {
    if (CALLS.test(code) || COMPILED_FOR_PRIVATE.test(code)) return true;
    // What a test file imports can replace a module only if the test file has private modules.
    if (!isEntry && (DECLARES_TESTS.test(code) || HAS_EXPORTS.test(code))) return false;
    const found = await Promise.all(specifiersIn(code, file, search.files).map((specifier) => follow(specifier, file)));
    return found.includes(true);
  }

  async function follow(specifier: string, importer: string): Promise<boolean> {
    const file = search.files.scriptLike(specifier, dirname(importer)) ?? (await search.resolve(specifier, importer));
    if (!file || seen.has(file) || !SCRIPT_EXTENSION.test(file) || !search.includes(file)) return false;
    seen.add(file);
    return visit({ file }, false);
  }

  return (
    await Promise.all(starts.map((start) => visit({ ...start, file: resolve(start.file) }, !start.isSpec)))
  ).includes(true);
}

export class NeedsFactoriesError extends Error {}

/** Refuses a file that was compiled without factories and cannot do without them. */
export function assertNeedsNoFactory(compiled: string, filename: string): void {
  if (!compiled.includes(BUNDLED_MODULE) || !COMPILED_FOR_PRIVATE.test(compiled)) return;
  throw new NeedsFactoriesError(
    `spyswap: ${filename} needs private modules, which the plugin did not see before the build began. It looks for ` +
      'Spy.replaceModule in the entry points, and in what they import through files that have no exports and no ' +
      "tests. Set the plugin's option 'isolate' to the test files that need them.",
  );
}

function specifiersIn(code: string, file: string, files: ProjectFiles): string[] {
  return Array.from(code.matchAll(SPECIFIER)).flatMap(([, , text, continues, template]) => {
    const parts = template?.split(/\$\{[^}]*\}/) ?? (continues ? [text as string, ''] : [text as string]);
    if (parts.length === 1) return parts;
    return parts[0]?.startsWith('.') ? files.matching(parts, dirname(file)).specifiers : [];
  });
}
