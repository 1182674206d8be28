import { displayPath } from '../../rewrite/file-filter';
import type { HoistMode, ResolvedOptions } from '../../rewrite/options';
import { digest } from '../compile/cache';
import type { Compiler } from '../compile/compiler';
import { fileOf, isCode, mayBeCode } from '../compile/module-ids';
import { assertNeedsNoFactory } from '../factories/demand';
import { rollupFactories } from './factories';
import type { Context, InputOptions, ModuleNotes, OutputOptions, ResolvingContext } from './hooks';
import { reordering } from './reorder';

const MODULE_SYNTAX = /(?:^|[;}])\s*(?:import\s*[\w$*{'"]|export\s*[{*]|export\s+\w)/m;
const AWAITED_IMPORT = /\.resume\(\s*await\b/;

/** The plugins that do the work in Rollup itself, each at its own place among the user's. */
export function bundlingPlugins(
  compiler: Compiler,
  options: ResolvedOptions,
  input: InputOptions,
  vite?: { root: string; defaultHoist: HoistMode },
): object[] {
  const defaultHoist = vite?.defaultHoist ?? (makesOneChunk(input) || !allowsAwait(input) ? 'require' : 'await');
  const factories = rollupFactories(compiler, options, input, vite);

  function transform(this: ResolvingContext, code: string, id: string): object | null {
    if (factories.areOn) return factories.transform(this, code, id);
    if (!mayBeCode(id, compiler) || !isCode(id, code)) return null;
    const deferral = { places: digest(id).slice(0, 16) };
    const file = fileOf(id);
    const rewritten = compiler.compile({ code, file, language: 'js', typesRemain: false, defaultHoist, deferral });
    assertNeedsNoFactory(rewritten?.code ?? code, displayPath(file, vite?.root));
    if (!rewritten) return null;
    const awaits = (options.hoist ?? defaultHoist) === 'await' && AWAITED_IMPORT.test(rewritten.code);
    return { code: rewritten.code, map: rewritten.map, meta: { spyswap: { awaits } satisfies ModuleNotes } };
  }

  // The CommonJS plugin would leave no `require()` to recognise.
  function transformCommonJs(this: ResolvingContext, code: string, id: string): object | null {
    const matters = factories.areOn ? mayBeCode(id, compiler) : /\brequire\b/.test(code);
    return /\.c?js$/.test(id) && matters && !MODULE_SYNTAX.test(code) ? transform.call(this, code, id) : null;
  }

  return [
    { name: 'spyswap:factories', ...factories.hooks },
    { name: 'spyswap:commonjs', transform: { order: 'pre', handler: transformCommonJs } },
    {
      name: 'spyswap:modules',
      transform: { order: vite ? null : 'post', handler: transform },
      renderStart,
      ...reordering,
    },
  ];
}

function renderStart(this: Context, { inlineDynamicImports }: OutputOptions): void {
  if (inlineDynamicImports && [...this.getModuleIds()].some((id) => this.getModuleInfo(id)?.meta.spyswap?.awaits)) {
    this.error(
      "spyswap: hoist: 'await' cannot work with inlineDynamicImports, which loads a test file's imports before its " +
        'mocks. Remove one of the two options.',
    );
  }
}

function makesOneChunk({ input = [], output = [] }: InputOptions): boolean {
  const entries = typeof input === 'string' ? [input] : Object.values(input);
  return entries.length === 1 && ![output].flat().some((each) => each.preserveModules || each.manualChunks);
}

export function allowsAwait({ output = [] }: InputOptions): boolean {
  return [output].flat().every(({ format = 'es' }) => /^(?:es|esm|module|system(?:js)?)$/.test(format));
}
