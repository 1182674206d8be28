import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { displayPath } from '../../rewrite/file-filter';
import { digest } from '../compile/cache';
import { fileOf } from '../compile/module-ids';
import type { LinkRequest } from '../factories/lower/plan';
import { isRelative } from '../factories/project-files';
import { externalTarget, foreignModuleText, fromClause, literal, missingTarget } from '../factories/record-text';
import type { ExternalSettings, Target } from '../factories/record-text';
import { createAwaitFinder } from '../factories/top-level-await';
import type { Resolved, ResolvingContext } from './hooks';

// Relative and encoded, so that no rule of the user's for packages, such as `external`, takes it for one.
const LINK = './spyswap-link-';

const AWAITS =
  'it has a top-level await, and Rolldown can put that off only in a chunk of its own. Make the package external, or build with esbuild or Rollup';

export const VIRTUAL = /spyswap-virtual-[0-9a-f]+\.m?js$/;

export interface LinkSettings {
  root: string;
  allowsAwait: boolean;
  externals(importer: string): ExternalSettings;
  isEsModule(file: string): boolean;
  isFactory(context: ResolvingContext, found: Resolved): Promise<boolean>;
  /** Resolves a specifier as `require()` would. */
  resolveRequired(context: ResolvingContext, specifier: string, importer: string): Promise<Resolved | null>;
}

/** Links are resolved after the transform, in which the CommonJS plugin's resolver would wait for itself in a cycle. */
export function linkTarget(request: LinkRequest): Target {
  return { from: literal(LINK + Buffer.from(literal(request)).toString('hex')) };
}

export function requestIn(source: string): LinkRequest | undefined {
  if (!source.startsWith(LINK)) return undefined;
  return JSON.parse(Buffer.from(source.slice(LINK.length), 'hex').toString()) as LinkRequest;
}

export function idOf(moduleId: string, root: string): string {
  return displayPath(moduleId.replace(/^\0|\?commonjs-es-import$/g, ''), root);
}

/** Resolves each link to a module that exports a record: the factory itself, or a virtual module. */
export class FactoryLinks {
  private awaits: ((file: string) => Promise<boolean>) | undefined;

  constructor(
    private readonly settings: LinkSettings,
    private readonly virtual: Map<string, string>,
  ) {}

  async resolve(context: ResolvingContext, request: LinkRequest, importer: string): Promise<Resolved | string> {
    const { root, isFactory, resolveRequired } = this.settings;
    const { specifier, kind, attributes } = request;
    const found = await (kind === 'require'
      ? resolveRequired(context, specifier, importer)
      : context.resolve(specifier, importer, { attributes }));
    if (found && !found.external && (await isFactory(context, found))) return found;

    const folder = dirname(resolve(root, fileOf(importer)));
    let target: Target;
    if (found && !found.external) target = await this.bundledTarget(context, request, found, importer, folder);
    else if (found || isInstalled(specifier, folder)) {
      target = externalTarget(request, found?.id ?? specifier, this.settings.externals(importer));
    } else {
      const watched = dirname(resolve(folder, specifier));
      if (isRelative(specifier) && existsSync(watched)) context.addWatchFile(watched);
      target = missingTarget(specifier, folder, root);
    }
    return this.add(folder, foreignModuleText(target), 'js');
  }

  /** Rolldown evaluates a module that is required when it is, and gives the import behind it the usual interop. */
  private async bundledTarget(
    context: ResolvingContext,
    request: LinkRequest,
    found: Resolved,
    importer: string,
    folder: string,
  ): Promise<Target> {
    const { specifier, kind, attributes } = request;
    const id = idOf(found.id, this.settings.root);
    if (kind === 'require') return { id, members: `load: () => require(${literal(specifier)})` };
    this.awaits ??= createAwaitFinder(async (other, from) => (await context.resolve(other, from))?.id);
    if (this.settings.allowsAwait && (await this.awaits(found.id))) {
      return { id, namespaceFrom: fromClause(specifier, attributes), members: `eager: ${literal(AWAITS)}` };
    }
    const code = `import * as namespace from ${fromClause(specifier, attributes)}; export { namespace };`;
    const lazy = this.add(folder, code, this.settings.isEsModule(fileOf(importer)) ? 'mjs' : 'js');
    return { id, members: `load: () => require(${literal(lazy)}).namespace` };
  }

  /** In the importer's folder, from where its imports are then resolved. */
  private add(folder: string, code: string, extension: string): string {
    const path = join(folder, `spyswap-virtual-${digest(code).slice(0, 16)}.${extension}`);
    this.virtual.set(path, code);
    return path;
  }
}

/** The bundlers leave a package that they cannot resolve to the platform. */
function isInstalled(specifier: string, folder: string): boolean {
  if (isBuiltin(specifier)) return true;
  const [name] = /^(?:@[^/]+\/)?\w[^/]*/.exec(specifier) ?? [];
  const folders = (name && createRequire(join(folder, 'index.js')).resolve.paths(name)) || [];
  return folders.some((packages) => existsSync(join(packages, name as string)));
}
