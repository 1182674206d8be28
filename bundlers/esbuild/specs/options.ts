import type { Options } from '../../../rewrite/options';

export interface EsbuildOptions extends Options {
  /**
   * Globs for the spec files, from the working folder. They go into one bundle in `outdir`, and each gets a small file
   * there that runs it alone. A glob that starts with `!` takes files out again.
   */
  specs?: string | readonly string[];
  /** With `specs`: a file that runs once in each process, ahead of the specs. The bundle has its exports. */
  setUp?: string;
}

export interface SpecOptions {
  globs: string[];
  setUp: string | undefined;
}

/** Parts the options of this plugin alone from those that all share, which are checked elsewhere. */
export function splitOptions(given: EsbuildOptions | undefined): { shared: unknown; specs?: SpecOptions } {
  if (typeof given !== 'object' || !given || !('specs' in given || 'setUp' in given)) return { shared: given };
  const { specs, setUp, ...shared } = given;
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
  if (setUp !== undefined && (!isText(setUp) || specs === undefined)) {
    throw invalid('setUp', "the path of a file, beside the option 'specs'");
  }
  if (specs === undefined) return { shared };
  const globs = [specs].flat();
  if (globs.length === 0 || !globs.every(isText)) throw invalid('specs', 'a glob or an array of globs');
  return { shared, specs: { globs, setUp } };
}

function invalid(name: string, expected: string): Error {
  return new Error(`spyswap: invalid option '${name}' for spyswap/esbuild: expected ${expected}.`);
}
