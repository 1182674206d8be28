import { dirname, resolve } from 'node:path';
import type { PluginBuild, ResolveResult } from 'esbuild';
import { displayPath } from '../../rewrite/file-filter';
import type { Compiler } from '../compile/compiler';
import { mayBeCode } from '../compile/module-ids';
import type { Start } from '../factories/demand';
import type { LinkRequest } from '../factories/lower/plan';
import { isRelative, memoized } from '../factories/project-files';
import type { ProjectFiles } from '../factories/project-files';
import { externalTarget, fromClause, literal, missingTarget } from '../factories/record-text';
import type { ExternalLoading, Target } from '../factories/record-text';
import { createAwaitFinder } from '../factories/top-level-await';
import type { Framework } from './framework';
import type { Place, VirtualModules } from './virtual-modules';

/**
 * An import with this attribute asks for a module's record. esbuild resolves it like any other, and then loads it as a
 * module apart from the one that a plain import gets. So an edge needs no `onResolve` call to tell the two apart.
 */
export const AS_RECORD = 'with { spyswap: "record" }';

const UP_FRONT =
  'it is external, and an ES module bundle can put off such an import only with top-level await. ' +
  "Raise the build's target and leave the option hoist at 'await', or use the format 'cjs'";

export interface Importer extends Place {
  resolveDir: string;
  nodeInterop: boolean;
}

export interface BuildFacts {
  build: PluginBuild;
  root: string;
  compiler: Compiler;
  virtual: VirtualModules;
  hasScriptLoader(path: string): boolean;
  otherPlugins: 'none' | 'later' | 'earlier';
  externals: ExternalLoading;
  framework: Framework;
  /** The files that a generated entry point leads to. */
  behindEntries(): Start[];
}

export function idOf({ path, namespace, suffix }: Place, root: string): string {
  return `${namespace === 'file' ? '' : `${namespace}:`}${displayPath(path, root)}${suffix}`;
}

/** Finds out what a factory's links lead to, for one build. */
export class Linker {
  /** Folders in which a new file would change a link. */
  readonly watchDirs = new Set<string>();
  /** The modules that were linked as they are, by id. */
  readonly foreign = new Set<string>();
  private readonly resolved = new Map<string, Promise<ResolveResult>>();
  private readonly mayTrustFiles: boolean;
  private readonly isPlainScript = memoized(
    (script) => this.facts.compiler.includes(script) && !this.files.packageAround(dirname(script)).fields.browser,
  );
  private readonly awaits = createAwaitFinder((specifier, importer) =>
    resolveFile(this.facts.build, specifier, importer),
  );

  constructor(
    private readonly facts: BuildFacts,
    private readonly files: ProjectFiles,
  ) {
    const { external = [], resolveExtensions } = facts.build.initialOptions;
    const hasExternalFiles = external.some((pattern) => /^[.*/]|^\w:/.test(pattern));
    this.mayTrustFiles = facts.otherPlugins === 'none' && !hasExternalFiles && !resolveExtensions;
  }

  link(requests: LinkRequest[], importer: Importer): Promise<[LinkRequest, Target][]> {
    const expanded = requests.flatMap((request) => {
      if (!request.glob) return [request];
      const { base, specifiers } = this.files.matching(request.glob, importer.resolveDir);
      this.watchDirs.add(base);
      return specifiers.map((specifier) => ({ ...request, specifier }));
    });
    return Promise.all(expanded.map(async (request) => [request, await this.targetOf(request, importer)]));
  }

  private async targetOf(request: LinkRequest, importer: Importer): Promise<Target> {
    const { specifier, kind, attributes } = request;
    const { root, externals, virtual } = this.facts;
    if (this.isPlainlyThere(request, importer.resolveDir)) return { from: `${literal(specifier)} ${AS_RECORD}` };
    const found = await this.resolve(request, importer);
    if (found.errors.length > 0) {
      if (isRelative(specifier)) this.watchDirs.add(dirname(resolve(importer.resolveDir, specifier)));
      return missingTarget(specifier, importer.resolveDir, root);
    }
    if (found.external) {
      return externalTarget(request, found.path, {
        loading: externals,
        nodeInterop: importer.nodeInterop,
        advice: UP_FRONT,
      });
    }
    const isOfPlugin = !['file', 'dataurl', ''].includes(found.namespace);
    if (attributes?.type || !this.mayBeCompiled(found, isOfPlugin)) {
      return this.foreignTarget(request, importer, found, isOfPlugin ? virtual.forPlace(found) : literal(specifier));
    }
    // An import statement has other conditions than the `require()` that it would stand for.
    const path = kind === 'require' ? found.path + found.suffix : specifier;
    return { from: `${isOfPlugin ? virtual.forPlace(found) : literal(path)} ${AS_RECORD}` };
  }

  private isPlainlyThere({ specifier, attributes }: LinkRequest, folder: string): boolean {
    const script = this.mayTrustFiles && !attributes ? this.files.scriptLike(specifier, folder) : undefined;
    return !!script && this.isPlainScript(script);
  }

  /** A later plugin may make a script of anything, and what it loads passes through this one. */
  private mayBeCompiled({ path, namespace }: ResolveResult, isOfPlugin: boolean): boolean {
    const { compiler, otherPlugins, hasScriptLoader } = this.facts;
    if (namespace === 'file' && hasScriptLoader(path)) return compiler.includes(path);
    return otherPlugins === 'later' && (namespace === 'file' || isOfPlugin) && mayBeCode(path, compiler);
  }

  /** esbuild evaluates a module that is required when it is, and gives the import behind it the usual interop. */
  private async foreignTarget(
    request: LinkRequest,
    importer: Importer,
    found: ResolveResult,
    from: string,
  ): Promise<Target> {
    const { root, virtual, externals } = this.facts;
    const id = idOf(found, root);
    this.foreign.add(id);
    if (request.kind === 'require') return { id, members: `load: () => require(${from})` };
    const attributes = fromClause('', request.attributes).slice('""'.length);
    const lazy = virtual.withContents(`import of ${id}${attributes}${importer.nodeInterop ? '.mjs' : '.js'}`, {
      contents: `import * as namespace from ${from}${attributes}; export { namespace };`,
      resolveDir: importer.resolveDir,
    });
    const mayWait = externals.startsWith('import()');
    if (mayWait && ((request.kind === 'import' && !request.deferred) || (await this.awaits(found.path)))) {
      return { id, members: `import: () => import(${lazy}).then((lazy) => lazy.namespace)` };
    }
    return { id, members: `load: () => require(${lazy}).namespace` };
  }

  private resolve({ specifier, kind, attributes }: LinkRequest, importer: Importer): Promise<ResolveResult> {
    const { path, namespace, resolveDir, pluginData } = importer;
    const from = this.facts.otherPlugins === 'none' ? resolveDir : `${namespace}:${path}`;
    const key = literal([specifier, kind === 'require', attributes, from]);
    const asked = { importer: path, namespace, resolveDir, pluginData, ...(attributes && { with: attributes }) };
    const result =
      this.resolved.get(key) ??
      this.facts.build.resolve(specifier, { ...asked, kind: kind === 'require' ? 'require-call' : 'import-statement' });
    this.resolved.set(key, result);
    return result;
  }
}

/** The file that an import of the specifier leads to, if it leads to one. */
export async function resolveFile(
  build: PluginBuild,
  specifier: string,
  importer: string,
): Promise<string | undefined> {
  const found = await build.resolve(specifier, { kind: 'import-statement', importer, resolveDir: dirname(importer) });
  return found.namespace === 'file' && !found.external ? found.path : undefined;
}
