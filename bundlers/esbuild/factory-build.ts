import { dirname } from 'node:path';
import type { OnLoadArgs, OnLoadResult } from 'esbuild';
import { displayPath } from '../../rewrite/file-filter';
import { withInlineMap } from '../compile/inline-map';
import type { Rewritten, Source } from '../compile/source';
import { declaresTests } from '../factories/demand';
import { facadeText, starFacadeText } from '../factories/facade-text';
import type { FactoryPlan } from '../factories/lower/plan';
import type { ProjectFiles } from '../factories/project-files';
import { RECORD, foreignModuleText, literal, recordText, tableText } from '../factories/record-text';
import { AS_RECORD, Linker, idOf } from './linker';
import type { BuildFacts } from './linker';
import { TypeScriptStep } from './typescript';

export type ScriptLoader = 'js' | 'jsx' | 'ts' | 'tsx';

/** A script as esbuild is about to load it. */
export interface Script {
  args: OnLoadArgs;
  source: Source;
  loader: ScriptLoader;
  /** No plugin has made the text, so esbuild can read it for the source map, which is quicker than decoding it. */
  isOnDisk: boolean;
  resolveDir?: string;
  /** What the plugin that loaded it hands on to the resolvers of its imports. */
  pluginData?: unknown;
}

interface Lowered {
  rewritten: Rewritten & { plan: FactoryPlan };
  source: Source;
  loader: ScriptLoader;
}

export function asksForRecord(args: OnLoadArgs): boolean {
  return args.with?.spyswap === 'record';
}

/** One build in which the compiled modules are factories. */
export class FactoryBuild {
  private readonly linker: Linker;
  private readonly typescript: TypeScriptStep;
  /** What a facade was made from, until its record asks for the same. */
  private readonly forRecords = new Map<string, Lowered>();

  constructor(
    private readonly facts: BuildFacts,
    private readonly files: ProjectFiles,
    /** Absent if the output allows no top-level `await`. */
    private readonly entries: Set<string> | undefined,
  ) {
    this.linker = new Linker(facts, files);
    this.typescript = new TypeScriptStep(facts.build, files);
  }

  async load(script: Script): Promise<OnLoadResult> {
    const id = idOf(script.args, this.facts.root);
    const lowered = this.forRecords.get(id) ?? (await this.lower(script));
    this.forRecords.delete(id);
    if (lowered.rewritten.plan.shape.async && !this.entries) {
      throw new Error(`spyswap: ${id} has a top-level await, which the build's format or target does not allow.`);
    }
    if (asksForRecord(script.args)) return this.record(id, script, lowered);
    this.forRecords.set(id, lowered);
    return this.facade(id, script, lowered.rewritten.plan);
  }

  /** For a link that has led to something other than a compiled script. */
  foreign(args: OnLoadArgs): OnLoadResult {
    const { virtual, root } = this.facts;
    const members = `require: () => require(${virtual.forPlace(args)})`;
    return { contents: this.unmapped(foreignModuleText({ id: idOf(args, root), members })), loader: 'js' };
  }

  private async lower({ source: given, loader }: Script): Promise<Lowered> {
    const { compiler, build } = this.facts;
    const { file, code } = given;
    // The settings are about types and JSX, and plain JavaScript has neither.
    const settings = loader === 'js' ? {} : await this.typescript.settingsFor(file);
    const factory = { globs: true, isEsModule: this.files.isEsModule(file), ...settings };
    const defaultHoist = this.entries ? 'await' : 'require';
    const source: Source = { factory, ...given, deferral: undefined, defaultHoist };
    const rewritten = compiler.compile(source) as Lowered['rewritten'];
    if (rewritten.plan) return { rewritten, source, loader };
    const javascript = await this.typescript.compile(code, file, loader);
    const plain: Source = { ...source, code: javascript, language: 'js', typesRemain: false };
    const plainLoader = build.initialOptions.jsx === 'preserve' ? 'jsx' : 'js';
    return { rewritten: compiler.compile(plain) as Lowered['rewritten'], source: plain, loader: plainLoader };
  }

  private async record(id: string, script: Script, { rewritten, source, loader }: Lowered): Promise<OnLoadResult> {
    const { args, resolveDir = dirname(args.path), pluginData } = script;
    const { shape, requests, isScript } = rewritten.plan;
    const { path, namespace, suffix } = args;
    const importer = { path, namespace, suffix, pluginData, resolveDir, nodeInterop: shape.nodeInterop ?? false };
    const links = await this.linker.link(requests, importer);
    // A `require()` can carry no attribute.
    const requirable = (from: string): string =>
      this.facts.virtual.withContents(
        `link ${links.findIndex(([, to]) => 'from' in to && to.from === from)} of ${id}`,
        {
          contents: `export { ${RECORD} } from ${from};`,
          resolveDir,
        },
      );
    const code = rewritten.code + recordText({ id, ...shape }, links, isScript ? requirable : undefined);
    const watchDirs = [...this.linker.watchDirs];
    this.linker.watchDirs.clear();
    const isOnDisk = script.isOnDisk && source.code === script.source.code;
    return { contents: withInlineMap({ code, map: rewritten.map }, source, isOnDisk), loader, watchDirs };
  }

  private facade(id: string, { args, source, resolveDir }: Script, plan: FactoryPlan): OnLoadResult {
    const { virtual, build, root, framework } = this.facts;
    if (this.linker.foreign.has(id)) {
      throw new Error(
        `spyswap: ${displayPath(args.path, root)} cannot be a private module, because an earlier plugin might have ` +
          "loaded it. List spyswap() first in 'plugins', or add the file to its 'exclude' option.",
      );
    }
    // A facade that waits cannot be required, so only those wait that are likely to be imported.
    const isImported = plan.shape.async || build.initialOptions.stdin || declaresTests(source.code);
    const { awaitedVariable } = framework;
    const text = facadeText(plan, {
      table: virtual.withContents('module table', { contents: tableText() }),
      record: `${args.namespace === 'file' ? literal(args.path + args.suffix) : virtual.forPlace(args)} ${AS_RECORD}`,
      waits: !!this.entries && ((!!isImported && !awaitedVariable) || this.entries.has(args.path)),
      awaitedVariable,
      commonjs: true,
    });
    if (!plan.shape.stars)
      return { contents: this.unmapped(text), loader: 'js', resolveDir: resolveDir ?? dirname(args.path) };
    const inner = virtual.withContents(`exports of ${id}`, { contents: text, resolveDir: root });
    return { contents: this.unmapped(starFacadeText(plan, inner)), loader: 'js' };
  }

  /** Without a map of its own, such text would be the content of the user's file in the bundle's map. */
  private unmapped(code: string): string {
    if (!this.facts.build.initialOptions.sourcemap) return code;
    const map = { version: 3, sources: ['spyswap:facade'], sourcesContent: [''], names: [], mappings: 'AAAA' };
    return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(literal(map)).toString('base64')}\n`;
  }
}
