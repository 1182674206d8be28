import type { BuildOptions, PluginBuild } from 'esbuild';
import { appendCode } from './append-code';

// For Zone.js, Angular has esbuild turn `async` functions into promises, and esbuild then allows no top-level `await`.
// But under Vitest packages are external, and only a spec that can wait can leave one unloaded. So the `await` is added
// to the finished output.

export const AWAITED_VARIABLE = '__spyswapLoading';

export function hasZone({ supported }: BuildOptions): boolean {
  return supported?.['async-await'] === false;
}

export function awaitEntries(build: PluginBuild): void {
  build.onEnd(({ outputFiles = [] }) => {
    for (const file of outputFiles) {
      if (!file.path.endsWith('.js') || !file.text.includes(`${AWAITED_VARIABLE} = `)) continue;
      file.contents = Buffer.from(appendCode(file.text, `var ${AWAITED_VARIABLE}; await ${AWAITED_VARIABLE};`));
    }
  });
}
