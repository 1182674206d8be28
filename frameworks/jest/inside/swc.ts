import { languageOf } from '../../../bundlers/compile/source';
import { openJobFor, type FileJob } from '../file-job';
import type { Output } from '../jest-api';
import { after, before } from '../placements';
import { chained, joined, separated } from '../source-maps';
import { runSteps } from '../steps';
import { withResolvedAliases } from './swc-aliases';
import type { SwcOptions, SwcTransform } from './swc-api';

interface Swc {
  transformSync: SwcTransform;
  transform(code: string, options: SwcOptions): Promise<Output>;
}

/** These plugins turn exports into CommonJS, so that `jest.spyOn` can assign them. */
const LOWERS_EXPORTS = /mut[-_]cjs[-_]exports|jest[-_]workaround/;
/** Next.js compiles the uses of these. */
const COMPILED_IMPORT = /['"](?:styled-jsx\/css|next\/dynamic)['"]/;

/** The exports of `@swc/core`, or of Next.js's build of it, which rewrite each file that `spyswap/jest` is asked for. */
export function hookedSwc(swc: Swc): Swc {
  const transformSync: SwcTransform = (code, options) => {
    const job = openJobFor(options?.filename);
    return job ? compile(job, code, options, swc.transformSync) : swc.transformSync(code, options);
  };
  const transform: Swc['transform'] = async (code, options) =>
    openJobFor(options?.filename) ? transformSync(code, options) : swc.transform(code, options);
  return Object.create(swc, {
    transformSync: { value: transformSync, enumerable: true },
    transform: { value: transform, enumerable: true },
  }) as Swc;
}

function compile(job: FileJob, saved: string, options: SwcOptions, swc: SwcTransform): Output {
  job.isDone = true;
  const resolved = withResolvedAliases(job, saved, options, swc);
  const code = resolved?.code ?? saved;
  const output =
    (readsImports(code, options) || hasComponents(job, code) ? betweenPasses(job, code, options, swc) : undefined) ??
    runSteps(before(job, code), (text) => swc(text, options));
  if (!resolved) return output;
  const compiled = separated(output);
  return joined({ code: compiled.code, map: chained(compiled.map, resolved.map, job.file) });
}

/** Whether SWC may look for the uses of an import as they were written, or make new ones. */
function readsImports(code: string, { jsc, emotion, styledComponents, relay, modularizeImports }: SwcOptions): boolean {
  return Boolean(
    jsc?.experimental?.plugins?.some(([name]) => !LOWERS_EXPORTS.test(name)) ||
    jsc?.transform?.reactCompiler ||
    (jsc?.transform?.decoratorMetadata && /(?:^|[\s(])@[\w$]/.test(code)) ||
    emotion?.enabled ||
    styledComponents ||
    relay ||
    Object.keys(modularizeImports ?? {}).some((name) => code.includes(name.replace(/[^\w@/-].*/, ''))) ||
    COMPILED_IMPORT.test(code),
  );
}

/** SWC maps no end of an element. A rewritten tag would give it one, and coverage would count what it otherwise drops. */
function hasComponents({ file }: FileJob, code: string): boolean {
  return languageOf(file) !== 'ts' && /<[A-Z]/.test(code) && /\/>|<\//.test(code);
}

/**
 * SWC does all but the lowering to CommonJS, then comes the rewrite, and then that lowering. Nothing for a file that
 * cannot be an ES module in between, such as one with `export =`, or whose mocks the first pass has moved out of reach.
 */
function betweenPasses(job: FileJob, code: string, options: SwcOptions, swc: SwcTransform): Output | undefined {
  if (/\b(?:export\s*=|import\s+[\w$]+\s*=\s*require|using\s+[\w$]+\s*=[^;]*Spy)/.test(code)) return undefined;
  const { filename, module, jsc = {} } = options;
  const plugins = jsc.experimental?.plugins ?? [];
  const withPlugins = (lowering: boolean): object => ({
    ...jsc.experimental,
    plugins: plugins.filter(([name]) => LOWERS_EXPORTS.test(name) === lowering),
  });
  if (!job.commonjs) return after(job, swc(code, options));
  const first = { ...options, sourceMaps: true, module: { type: 'es6' } };
  const rewritten = separated(after(job, swc(code, { ...first, jsc: { ...jsc, experimental: withPlugins(false) } })));
  const lowering = {
    parser: { syntax: 'ecmascript' },
    target: 'esnext',
    externalHelpers: jsc.externalHelpers,
    transform: { hidden: { jest: true } } as object,
    experimental: withPlugins(true),
  };
  const second = { filename, module, swcrc: false, inputSourceMap: false, sourceMaps: true, jsc: lowering };
  const lowered = separated(swc(rewritten.code, second));
  return joined({ code: lowered.code, map: chained(lowered.map, rewritten.map, job.file) });
}
