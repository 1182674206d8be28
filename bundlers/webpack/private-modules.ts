import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { ResolvedOptions } from '../../rewrite/options';
import { namesTestFile } from '../../rewrite/sources';
import type { Compiler } from '../compile/compiler';
import { filesNeedFactories, optionsNeedFactories } from '../factories/demand';
import { ProjectFiles, filesBelow } from '../factories/project-files';
import { resolveWith, type Bundler, type Entries } from './bundler';
import { stubMissingModules } from './missing-modules';

/** Each of these merges modules, links past them, or takes away the names by which the runtime knows them. */
const UNOPTIMIZED = {
  concatenateModules: false,
  inlineExports: false,
  mangleExports: false,
  minimize: false,
  moduleIds: 'named',
  usedExports: false,
};

const LISTS_FILES = /\b(?:require\.context|import\.meta\.webpackContext)\(\s*['"](\.[^'"]*)/g;

/** Prepares a build that has private modules. Any other build stays as it is. */
export function preparePrivateModules(bundler: Bundler, options: ResolvedOptions, compiler: Compiler): void {
  const isAsked = optionsNeedFactories(options);
  let isNeeded = isAsked;
  bundler.hooks.environment.tap('spyswap', () => {
    const { optimization, module } = bundler.options;
    const changes = Object.entries(UNOPTIMIZED).filter(([key, value]) => (optimization[key] ?? value) !== value);
    if (changes.length > 0 && (isAsked || testsReplaceModules(bundler))) {
      Object.assign(optimization, Object.fromEntries(changes));
    }
    // Even a development build links past a barrel that is said to have no side effects.
    module.rules.push({ resource: () => isNeeded, sideEffects: true });
  });
  for (const hook of [bundler.hooks.beforeRun, bundler.hooks.watchRun]) {
    hook.tapPromise('spyswap', async () => {
      isNeeded = isAsked || (await entriesReplaceModules(bundler, compiler));
    });
  }
  stubMissingModules(bundler, () => isNeeded);
}

async function entriesReplaceModules(bundler: Bundler, compiler: Compiler): Promise<boolean> {
  const { entry } = bundler.options;
  const find = async (request: string, folder: string): Promise<string | undefined> =>
    (await resolveWith(bundler, { dependencyType: 'esm' }, request, folder)) || undefined;
  const requests = requestsOf(typeof entry === 'function' ? await entry() : entry);
  const entries = (await Promise.all(requests.map((request) => find(request, bundler.context)))).filter(isFile);
  const listed = entries.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(LISTS_FILES)].flatMap(([, folder]) =>
      testFilesBelow(resolve(dirname(file), folder as string)),
    ),
  );
  return filesNeedFactories(
    [...entries, ...listed].filter(compiler.includes).map((file) => ({ file })),
    {
      files: new ProjectFiles(),
      includes: compiler.includes,
      resolve: (specifier, importer) => find(specifier, dirname(importer)),
    },
  );
}

/** The optimizations are chosen before anything can be resolved, so this goes by the names of the files. */
function testsReplaceModules({ context, options: { entry, output } }: Bundler): boolean {
  const entries = typeof entry === 'function' ? [] : requestsOf(entry).map((request) => resolve(context, request));
  const isSource = (file: string): boolean => output.path === context || !file.startsWith(`${output.path}${sep}`);
  const files = [...entries.filter(isFile), ...testFilesBelow(context).filter(isSource)];
  return files.some((file) => /\breplaceModule\b/.test(readFileSync(file, 'utf8')));
}

function requestsOf(entries: Entries): string[] {
  return Object.values(entries).flatMap((entry) => entry.import ?? []);
}

function testFilesBelow(folder: string): string[] {
  return filesBelow(folder)
    .filter(namesTestFile)
    .map((name) => join(folder, name))
    .filter(isFile);
}

function isFile(path: string | undefined): path is string {
  return path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
