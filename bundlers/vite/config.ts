import type { Options } from '../../rewrite/options';
import type { OutputOptions } from '../rollup/hooks';

/** The parts of Vite's resolved configuration that are used here. Vite need not be installed to build this. */
export interface ViteConfig {
  root: string;
  cacheDir: string;
  command: string;
  mode: string;
  plugins: VitePlugin[];
  esbuild?: false | { supported?: Record<string, boolean> };
  ssr?: { target?: string };
  build: {
    lib?: false | { entry: string | string[] | Record<string, string>; formats?: string[] };
    ssr?: boolean | string;
    rollupOptions?: { output?: OutputOptions | OutputOptions[] };
  };
}

export interface VitePlugin {
  name: string;
  enforce?: string;
  api?: { spyswap?: { options: Options | undefined; isFrameworks: boolean } };
}

/** The outputs as Vite will ask for them. It hands the bundler's `options` hook only what the user has written. */
export function outputsOf({ build, ssr }: Pick<ViteConfig, 'build' | 'ssr'>, entries: number): OutputOptions[] {
  const { lib, rollupOptions: { output = {} } = {} } = build;
  const formats = lib ? (lib.formats ?? ['es', entries > 1 ? 'cjs' : 'umd']) : ['es'];
  const outputs = Array.isArray(output)
    ? output
    : formats.map((format) => ({ ...output, format: lib ? format : output.format }));
  const isOneWorker = Boolean(build.ssr) && ssr?.target === 'webworker' && entries === 1;
  return outputs.map((each) => ({
    inlineDynamicImports: isOneWorker || each.format === 'umd' || each.format === 'iife',
    ...each,
  }));
}
