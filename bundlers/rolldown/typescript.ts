import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourceMap } from '../compile/source';

/** The parts of Rolldown's options that bear on TypeScript and JSX. */
export interface TransformSettings {
  cwd?: string;
  tsconfig?: unknown;
  transform?: Record<string, unknown>;
}

interface Utilities {
  transformSync(file: string, code: string, options: object): { code: string; map?: SourceMap; errors: Error[] };
}

export type ToJavaScript = (code: string, file: string, language: string) => { code: string; map?: SourceMap };

const JSX_PRESETS: Record<string, unknown> = { react: { runtime: 'classic' }, 'react-jsx': { runtime: 'automatic' } };

/**
 * Rolldown compiles TypeScript and JSX after every plugin, and by then a factory has no import statements left for it
 * to keep, drop or refer to, as decorator metadata does. So its compile step is called ahead.
 */
export async function loadTypeScriptStep(settings: TransformSettings, root: string): Promise<ToJavaScript> {
  const path = createRequire(__filename).resolve('rolldown/utils', { paths: [root, join(__dirname, '..')] });
  const { transformSync } = (await import(pathToFileURL(path).href)) as Utilities;
  const { typescript, decorator, assumptions, jsx } = settings.transform ?? {};
  const options = { typescript, decorator, assumptions, jsx: JSX_PRESETS[String(jsx)] ?? (jsx || undefined) };
  return (code, file, lang) => {
    const tsconfig = settings.tsconfig ?? true;
    const result = transformSync(file, code, { ...options, lang, cwd: root, tsconfig, sourcemap: true });
    if (result.errors[0]) throw result.errors[0];
    return result;
  };
}
