import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { NativeLoader } from '../../rewrite/native-contract';
import { SCRIPT_EXTENSION, languageOf } from '../compile/source';
import type { BunApi } from './bun-api';
import { SNAPSHOT_CALLS, keepingSnapshotPlaces, snapshotCalls } from './bun-snapshots';
import type { LoaderRewriter } from './loader-rewriter';
import { BunModules } from './private/bun-loader';
import { withSpecifiers } from './private/copy-text';
import { withoutSet } from './private/module-sets';

declare const Bun: BunApi;

const SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.(?:[cm]?[jt]s|[jt]sx)(?:\?spyswap=[\d.]+)?$/;

export function registerWithBun(rewriter: LoaderRewriter): NativeLoader {
  const modules = new BunModules(rewriter.includes);
  Bun.plugin({
    name: 'spyswap',
    setup(build) {
      build.onLoad({ filter: SCRIPT }, ({ path }) => {
        const file = withoutSet(path);
        const code = withDataImportsUnseen(readSource(file), file);
        const language = languageOf(file);
        const loader = language === 'js' ? 'jsx' : language;
        if (!rewriter.includes(file)) return { contents: code, loader };
        const rewritten = keepingSnapshotPlaces(code, file, (text) => rewriter.rewrite(text, file, 'detected'));
        return { contents: modules.adapt(rewritten, path, file), loader };
      });
      build.onLoad({ filter: SNAPSHOT_CALLS }, ({ path }) => ({ contents: snapshotCalls(path), loader: 'js' }));
    },
  });
  return modules;
}

/** Bun reads UTF-16 too, if the file starts with its mark. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** A plugin is not told that a script is imported `with { type: 'text' }`, and would run it. A query keeps it away. */
function withDataImportsUnseen(code: string, file: string): string {
  if (!/\b(?:with|assert)\b['"]?\s*:?\s*\{\s*['"]?type\b/.test(code)) return code;
  return withSpecifiers(code, file, ({ specifier, type }) =>
    (type === 'text' || type === 'file') && leadsToScript(specifier, file) ? `${specifier}?spyswap-data` : undefined,
  );
}

function leadsToScript(specifier: string, importer: string): boolean {
  try {
    return SCRIPT_EXTENSION.test(Bun.resolveSync(specifier, dirname(importer)));
  } catch {
    return false;
  }
}
