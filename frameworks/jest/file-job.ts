import type { Compiler } from '../../bundlers/compile/compiler';
import { languageOf, type Rewritten } from '../../bundlers/compile/source';
import { compilerFor } from '../compile/compilers';
import type { TransformOptions } from './jest-api';
import type { Settings } from './settings';

/** `export default 1` is no statement to a coverage tool, but Jest counts the one that it becomes in CommonJS. */
const UNCOUNTED_DEFAULT = /\/\* ?istanbul ignore next -- @preserve ?\*\/(?= ?var _+default\d* =)/;

const open = new Map<string, FileJob>();

/** One file that Jest has asked for. */
export class FileJob {
  readonly root: string;
  readonly commonjs: boolean;
  /** The rewrite has run inside the wrapped transformer. */
  isDone = false;
  private readonly compiler: Compiler;

  constructor(
    readonly file: string,
    readonly settings: Settings,
    { config, supportsStaticESM }: TransformOptions,
  ) {
    this.root = config.rootDir;
    this.commonjs = !supportsStaticESM;
    // Jest keeps the finished output, so a second cache would only cost time.
    this.compiler = compilerFor({ ...settings.options, cache: false }, this.root);
  }

  /** Jest parses what a transformer makes of a JSON file as JSON. */
  get isWanted(): boolean {
    return !this.file.endsWith('.json') && this.compiler.includes(this.file);
  }

  /** Rewrites the file as it was saved, or the JavaScript that the wrapped transformer has made of it. */
  rewrite(code: string, stage: 'source' | 'output'): Rewritten | null {
    const { file, commonjs } = this;
    const language = stage === 'source' ? languageOf(file) : 'js';
    const rewritten = this.compiler.compile({
      code,
      file,
      language,
      typesRemain: language !== 'js',
      commonjs,
      defaultHoist: commonjs ? 'require' : 'await',
      runner: commonjs ? 'jest' : 'jest-esm',
    });
    if (!rewritten || !commonjs) return rewritten;
    return { ...rewritten, code: rewritten.code.replace(UNCOUNTED_DEFAULT, (comment) => ' '.repeat(comment.length)) };
  }

  /** Lets the hooks inside the wrapped transformer find this job, until the returned step is called. */
  open(): () => void {
    open.set(this.file, this);
    return () => void open.delete(this.file);
  }
}

/** Nothing for a file that the options leave out, or that has reached the same compiler by another entry of `transform`. */
export function openJobFor(file: string | undefined): FileJob | undefined {
  return file === undefined ? undefined : open.get(file);
}
