import { readFileSync } from 'node:fs';
import type { NativeLoader } from '../../rewrite/native-contract';
import { languageOf } from '../compile/source';
import type { BunApi } from './bun-api';
import type { LoaderRewriter } from './loader-rewriter';
import { BunModules } from './private/bun-loader';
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
        const code = readFileSync(file, 'utf8');
        const language = languageOf(file);
        const loader = language === 'js' ? 'jsx' : language;
        if (!rewriter.includes(file)) return { contents: code, loader };
        return { contents: modules.adapt(rewriter.rewrite(code, file, 'detected'), path, file), loader };
      });
    },
  });
  return modules;
}
