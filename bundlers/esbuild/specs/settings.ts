import type { BuildOptions } from 'esbuild';

/** Gives `outdir`. The entry point is ours already if the settings have served an earlier build. */
export function checkSettings(settings: BuildOptions, format: string, ownEntry: string): string {
  const { entryPoints = [], stdin, outdir, outfile, bundle, write, entryNames } = settings;
  const refuse = (advice: string): never => {
    throw new Error(`spyswap: with the option 'specs', ${advice}.`);
  };
  if (stdin || Object.values(entryPoints).some((entry) => entry !== ownEntry)) {
    refuse("the plugin makes the entry point. Remove 'entryPoints' and 'stdin' from the build");
  }
  if (!bundle) refuse("set 'bundle: true' in the build");
  if (write === false) refuse("the output is files. Remove 'write: false' from the build");
  if (entryNames) refuse("the plugin names the bundle. Remove 'entryNames' from the build");
  if (format === 'iife') refuse("the specs load the bundle as a module. Set platform: 'node', or format: 'esm'");
  return outdir && !outfile ? outdir : refuse("the output is several files. Set 'outdir' and not 'outfile'");
}
