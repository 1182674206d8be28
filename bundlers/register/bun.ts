import { readFileSync } from 'node:fs';
import { languageOf } from '../compile/source';
import type { LoaderRewriter } from './loader-rewriter';

interface Builder {
  onLoad(options: { filter: RegExp }, load: (args: { path: string }) => { contents: string; loader: string }): void;
}
declare const Bun: { plugin(plugin: { name: string; setup(build: Builder): void }): void };

export function registerWithBun(rewriter: LoaderRewriter): void {
  Bun.plugin({
    name: 'spyswap',
    setup(build) {
      build.onLoad({ filter: /^(?!.*[\\/]node_modules[\\/]).*\.(?:[cm]?[jt]s|[jt]sx)$/ }, ({ path }) => {
        const code = readFileSync(path, 'utf8');
        const language = languageOf(path);
        const contents = rewriter.includes(path) ? rewriter.rewrite(code, path, 'detected') : code;
        return { contents, loader: language === 'js' ? 'jsx' : language };
      });
    },
  });
}
