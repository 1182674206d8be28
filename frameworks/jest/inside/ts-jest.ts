import { createRequire } from 'node:module';
import type * as spyswapTransformer from '../../../transformer/index';
import type { Options } from '../../../rewrite/options';
import { openJobFor, type FileJob } from '../file-job';
import type { TransformOptions, Transformer } from '../jest-api';
import { refuseSecondSetOfOptions } from '../settings';

// `astTransformers` cannot put spyswap last. jest-preset-angular adds Angular's transformers behind those, and they ask
// the type checker about nodes, which must be the file's own. So this goes by the method in which they are added.

interface Listed {
  before: { name: string; options?: Options }[];
}

interface Compiler extends spyswapTransformer.TsJestCompiler {
  _makeTransformers(listed: Listed): { before?: unknown[] };
}

interface TsJest extends Transformer {
  _configsFor(options: TransformOptions): unknown;
  _compiler?: Partial<Compiler> & { _compilerInstance?: Partial<Compiler> };
}

const hookedCompilers = new WeakSet<object>();
/** ts-jest compiles one file at a time, also in `processAsync`. */
let current: string | undefined;

/** ts-jest, or one that is derived from it. */
export function isTsJest(transformer: Transformer): transformer is TsJest {
  return typeof (transformer as Partial<TsJest>)._configsFor === 'function';
}

/** Has the TypeScript transformer run last for the file that comes next. */
export function hookTsJest(transformer: TsJest, file: string, options: TransformOptions): void {
  current = file;
  transformer._configsFor(options);
  const compiler = transformer._compiler?._compilerInstance ?? transformer._compiler;
  if (!canBeHooked(compiler) || hookedCompilers.has(compiler)) return;
  hookedCompilers.add(compiler);
  const make = compiler._makeTransformers.bind(compiler);
  compiler._makeTransformers = (listed) => {
    const job = openJobFor(current);
    if (!job) return make(listed);
    const made = make({ ...listed, before: listed.before.filter(({ name }) => name !== 'spyswap') });
    job.isDone = true;
    return { ...made, before: [...(made.before ?? []), loadTransformer().factory(compiler, optionsFor(job, listed))] };
  };
}

/** If not, its output is rewritten. The transformer needs TypeScript 5. */
function canBeHooked(compiler: Partial<Compiler> | undefined): compiler is Compiler {
  const version = compiler?.configSet?.compilerModule.version ?? '';
  return typeof compiler?._makeTransformers === 'function' && Number.parseInt(version) >= 5;
}

function optionsFor({ settings }: FileJob, { before }: Listed): Options | undefined {
  const listed = before.find(({ name }) => name === 'spyswap');
  if (!listed?.options) return settings.given;
  refuseSecondSetOfOptions(settings, 'spyswap/transformer', 'astTransformers');
  return listed.options;
}

/** It checks the project's TypeScript as it loads, which is no concern of other transformers. */
function loadTransformer(): typeof spyswapTransformer {
  return createRequire(__filename)('./transformer.cjs') as typeof spyswapTransformer;
}
