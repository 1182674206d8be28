import type { BuildOptions } from 'esbuild';

export function formatOf({ format, bundle, platform = 'browser' }: BuildOptions): string {
  return format ?? (bundle ? { browser: 'iife', node: 'cjs', neutral: 'esm' }[platform] : 'esm');
}
