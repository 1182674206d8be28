import { existsSync } from 'node:fs';
import { displayPath } from '../../rewrite/file-filter';
import { MISSING_MODULE } from '../../rewrite/native-contract';
import { missingId } from '../compile/missing-id';
import { fileOf } from '../compile/module-ids';
import { resolveWith, type Bundler, type ResolveData } from './bundler';

const STYLE = /\.(?:css|less|s[ac]ss|styl|html)$/;
/** Loaders, or a scheme. A `node:` module that gets as far as the resolver is one that the target does not have. */
const NO_PLAIN_REQUEST = /!|^(?!node:)[a-z][a-z\d+.-]+:/i;

/** Turns each import that cannot be resolved into a module that throws, since a test may replace it or its importer. */
export function stubMissingModules(bundler: Bundler, isNeeded: () => boolean): void {
  /** The files that were looked for in vain, each with the modules that import it. */
  const waiting = new Map<string, Set<string>>();
  // Rspack resolves a module's imports again only if the module has changed.
  bundler.hooks.watchRun.tap('spyswap', () => {
    const importers = [...(bundler.modifiedFiles ?? [])].flatMap((path) => [...(waiting.get(path) ?? [])]);
    for (const importer of importers) bundler.modifiedFiles?.add(importer);
  });
  bundler.hooks.afterCompile.tap('spyswap', (compilation) => {
    for (const path of waiting.keys()) if (!existsSync(path)) compilation.missingDependencies.add(path);
  });
  bundler.hooks.compilation.tap('spyswap', (_, { normalModuleFactory }) => {
    if (!isNeeded()) return;
    // Externals have been taken out by the time of this hook.
    normalModuleFactory.hooks.resolve.tapPromise('spyswap', async (data) => {
      const issuer = data.contextInfo.issuer && fileOf(data.contextInfo.issuer);
      if (!issuer || STYLE.test(issuer) || NO_PLAIN_REQUEST.test(data.request)) return;
      if (!['esm', 'commonjs', undefined].includes(data.dependencyType)) return;
      const tried = new Set<string>();
      if (!(await isMissing(data, bundler, tried))) return;
      for (const path of tried) waiting.set(path, (waiting.get(path) ?? new Set<string>()).add(issuer));
      data.request = stubFor(data.request, issuer, bundler.context);
    });
  });
}

/** Only what no setting of the build would find. Anything else is left to the bundler, and to its errors. */
async function isMissing(data: ResolveData, bundler: Bundler, tried: Set<string>): Promise<boolean> {
  const ofRules = data.dependencyType ? [data.resolveOptions] : resolveOptionsIn(bundler.options.module.rules);
  for (const options of [undefined, ...ofRules]) {
    for (const dependencyType of ['esm', 'commonjs']) {
      const found = await resolveWith(bundler, { ...options, dependencyType }, data.request, data.context, tried);
      if (found !== undefined) return false;
    }
  }
  return true;
}

function resolveOptionsIn(rules: unknown[] = []): object[] {
  return rules.flatMap((rule) => {
    const { resolve, oneOf, rules: inner } = (rule || {}) as { resolve?: object; oneOf?: []; rules?: [] };
    return [...(resolve ? [resolve] : []), ...resolveOptionsIn(oneOf), ...resolveOptionsIn(inner)];
  });
}

/** CommonJS whose exports cannot be known, so that any name may be imported from it. All spellings get one module. */
function stubFor(request: string, issuer: string, root: string): string {
  const name = displayPath(missingId(request, issuer).replace(/^missing:(?:node:)?/, ''), root);
  const message = `spyswap: Cannot find module '${name}'. Install it, or replace it with Spy.replaceModule.`;
  const error = `Object.assign(new Error(${JSON.stringify(message)}), { code: 'MODULE_NOT_FOUND' })`;
  const code = `module.exports = (() => { throw ${error}; })();`;
  return `data:application/node;${MISSING_MODULE};base64,${Buffer.from(code).toString('base64')}`;
}
