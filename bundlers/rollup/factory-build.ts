import type { FactoryRecord } from '../../rewrite/bundle-contract';
import type { ResolvedOptions } from '../../rewrite/options';
import type { Compiler } from '../compile/compiler';
import { fileOf } from '../compile/module-ids';
import type { Rewritten } from '../compile/source';
import { filesNeedFactories, optionsNeedFactories } from '../factories/demand';
import { facadeText, starFacadeText } from '../factories/facade-text';
import type { FactoryPlan, FactorySettings, LinkRequest } from '../factories/lower/plan';
import { ProjectFiles } from '../factories/project-files';
import { literal, recordText, tableText } from '../factories/record-text';
import type { ExternalLoading, Target } from '../factories/record-text';
import { FactoryLinks, VIRTUAL, idOf, linkTarget, requestIn } from './factory-links';
import type { LinkSettings } from './factory-links';
import type { InputOptions, ResolveOptions, Resolved, ResolvingContext } from './hooks';

const TABLE = './spyswap-module-table';
const TABLE_ID = '\0spyswap-module-table';
const FACADE = /\?spyswap-(entry|facade|inner|record)$/;
/** A null byte keeps most plugins away, and another extension the rest. The name of an entry's chunk stays. */
const hide = (id: string): string => `\0${id.replace(/^([^?]*\.)(\w+(?:\?|$))/, '$1spyswap-$2')}`;
const unhide = (id: string): string => id.slice(1).replace(/^([^?]*\.)spyswap-(\w+(?:\?|$))/, '$1$2');
const ES_FORMAT = /^(?:es|esm|module|system(?:js)?)$/;

/** What differs between Rollup and Rolldown. */
export interface Bundler extends Pick<LinkSettings, 'root' | 'isFactory' | 'resolveRequired'> {
  compiler: Compiler;
  options: ResolvedOptions;
  /** Those of the outputs, if they are known. */
  formats: string[];
  /** Whether a plain import by this module may lead to a factory, and so need a facade. */
  importsFacades(importer: string): boolean;
  /** Whether the default import of an external module is always all of its CommonJS exports. */
  nodeInterop(files: ProjectFiles, importer: string): boolean;
  takesCommonJs: boolean;
  /** Vite's plugins go by the extension ahead of a query, and would take a facade for a component or a stories file. */
  underVite?: boolean;
  /** A build that may still be running, and whose hooks this one then serves. */
  previous?: FactoryBuild;
}

export type RecordFields = Pick<FactoryRecord, 'shared' | 'synthetic' | 'required'>;

export function isOwnModule(id: string): boolean {
  return id === TABLE_ID || FACADE.test(id) || VIRTUAL.test(id);
}

/** Gives nothing for a build that needs no factories. */
export async function startFactories(
  context: ResolvingContext,
  { input = [] }: InputOptions,
  bundler: Bundler,
): Promise<FactoryBuild | undefined> {
  const files = new ProjectFiles();
  // With that option the CommonJS plugin does not load what it resolves.
  const custom = { 'node-resolve': { isRequire: true } };
  const resolve = async (specifier: string, importer?: string): Promise<string | undefined> => {
    const found = await context.resolve(specifier, importer, { custom });
    return found && !found.external ? fileOf(found.id) : undefined;
  };
  if (optionsNeedFactories(bundler.options)) return new FactoryBuild(bundler, files);
  const entries = typeof input === 'string' ? [input] : Object.values(input);
  const starts = await Promise.all(entries.map(async (entry) => ({ file: (await resolve(entry)) ?? entry })));
  const search = { files, includes: bundler.compiler.includes, resolve };
  return (await filesNeedFactories(starts, search)) ? new FactoryBuild(bundler, files) : undefined;
}

/** One build of Rollup or Rolldown in which the compiled modules are factories. Each keeps its id. */
export class FactoryBuild {
  private readonly plans: Map<string, FactoryPlan>;
  private readonly virtual: Map<string, string>;
  private readonly links: FactoryLinks;
  private readonly waits: boolean;

  constructor(
    private readonly bundler: Bundler,
    private readonly files: ProjectFiles,
  ) {
    const { formats, options, previous } = bundler;
    this.plans = previous?.plans ?? new Map();
    this.virtual = previous?.virtual ?? new Map();
    const allAre = (pattern: RegExp): boolean => formats.length > 0 && formats.every((format) => pattern.test(format));
    this.waits = options.hoist ? options.hoist === 'await' : allAre(ES_FORMAT);
    const otherwise: ExternalLoading = this.waits ? 'import() or require' : 'up front';
    const loading = allAre(/^(?:cjs|commonjs)$/) ? 'require' : otherwise;
    const advice =
      "it is external, and only the formats 'cjs' and 'es' can put off such an import. Use one of them, leave out " +
      "the option hoist, and if you call rollup() yourself, pass it the 'output' options too";
    this.links = new FactoryLinks(
      {
        ...bundler,
        allowsAwait: allAre(ES_FORMAT),
        isEsModule: (file) => files.isEsModule(file),
        externals: (importer) => ({ loading, advice, nodeInterop: bundler.nodeInterop(files, fileOf(importer)) }),
      },
      this.virtual,
    );
  }

  has(id: string): boolean {
    return this.plans.has(id);
  }

  /** `code` is JavaScript. */
  transform(code: string, id: string, settings: FactorySettings, fields: RecordFields = {}): Rewritten {
    const { compiler, root } = this.bundler;
    const file = fileOf(id);
    const defaultHoist = this.waits ? 'await' : 'require';
    const source = { code, file, language: 'js', typesRemain: false, defaultHoist, factory: settings } as const;
    const rewritten = compiler.compile(source) as Rewritten & { plan: FactoryPlan };
    const { shape, requests, isScript } = rewritten.plan;
    this.plans.set(id, rewritten.plan);
    const record = { id: idOf(id, root), ...shape, ...fields };
    const links = requests.map((request): [LinkRequest, Target] => [request, linkTarget(request)]);
    const staysCommonJs = this.bundler.takesCommonJs && (isScript || /\.c[jt]s$/.test(file));
    return {
      ...rewritten,
      code: rewritten.code + recordText(record, links, staysCommonJs ? (from) => from : undefined),
    };
  }

  isEsModule(id: string): boolean {
    return this.files.isEsModule(fileOf(id));
  }

  async resolveId(
    context: ResolvingContext,
    source: string,
    importer: string | undefined,
    options: ResolveOptions,
  ): Promise<Resolved | string | null> {
    const request = requestIn(source);
    if (request) return this.links.resolve(context, request, importer ?? '');
    if (source === TABLE) return TABLE_ID;
    if (FACADE.exec(source)?.[1] === 'record') return this.behind(source);
    if (isOwnModule(source)) return source;
    const isEntry = importer === undefined;
    if (!isEntry && !FACADE.test(importer) && !this.bundler.importsFacades(importer)) return null;
    const from = importer && FACADE.test(importer) ? this.behind(importer) : importer;
    const found = await context.resolve(source, from, { ...options, skipSelf: true });
    if (!found || found.external || isOwnModule(found.id) || !(await this.bundler.isFactory(context, found)))
      return found;
    // What the module imports may wait, which is not known yet.
    const mayWait =
      options.kind === 'dynamic-import' || (this.bundler.underVite && options.kind === 'import-statement');
    return { id: this.facade(found.id, isEntry || mayWait ? 'entry' : 'facade'), moduleSideEffects: true };
  }

  private facade(id: string, role: 'entry' | 'facade' | 'inner' | 'record'): string {
    return `${this.bundler.underVite ? hide(id) : id}?spyswap-${role}`;
  }

  private behind(facade: string): string {
    return (this.bundler.underVite ? unhide(facade) : facade).replace(FACADE, '');
  }

  async load(context: ResolvingContext, id: string): Promise<string | undefined> {
    if (id === TABLE_ID) return tableText();
    const [, role] = FACADE.exec(id) ?? [];
    if (!role) return this.virtual.get(id);
    const own = this.behind(id);
    await context.load({ id: own });
    const plan = this.plans.get(own) as FactoryPlan;
    if (plan.shape.stars && role !== 'inner') return starFacadeText(plan, literal(this.facade(own, 'inner')));
    return facadeText(plan, {
      table: literal(TABLE),
      record: literal(this.facade(own, 'record')),
      // A facade that waits cannot be required.
      waits: this.waits && (role !== 'facade' || !this.bundler.takesCommonJs || plan.shape.async === true),
      commonjs: this.bundler.takesCommonJs,
    });
  }
}
