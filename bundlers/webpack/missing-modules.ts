import { displayPath } from '../../rewrite/file-filter';
import { MISSING_MODULE } from '../../rewrite/native-contract';
import { missingId } from '../compile/missing-id';
import { fileOf } from '../compile/module-ids';
import { resolveWith, type Bundler, type Compilation, type ResolveData } from './bundler';

const STYLE = /\.(?:css|less|s[ac]ss|styl|html)$/;
/** Loaders, or a scheme. A `node:` module that gets as far as the resolver is one that the target does not have. */
const NO_PLAIN_REQUEST = /!|^(?!node:)[a-z][a-z\d+.-]+:/i;

/** Turns each import that cannot be resolved into a module that throws, since a test may replace it or its importer. */
export function stubMissingModules(bundler: Bundler, isNeeded: () => boolean): void {
  bundler.hooks.compilation.tap('spyswap', (compilation, { normalModuleFactory }) => {
    // Externals have been taken out by the time of this hook.
    normalModuleFactory.hooks.resolve.tapPromise('spyswap', async (data) => {
      const issuer = data.contextInfo.issuer && fileOf(data.contextInfo.issuer);
      if (!isNeeded() || !issuer || STYLE.test(issuer) || NO_PLAIN_REQUEST.test(data.request)) return;
      if (!['esm', 'commonjs', undefined].includes(data.dependencyType)) return;
      if (await isMissing(data, bundler, compilation)) data.request = stubFor(data.request, issuer, bundler.context);
    });
  });
}

/** Only what no setting of the build would find. Anything else is left to the bundler, and to its errors. */
async function isMissing(data: ResolveData, bundler: Bundler, compilation: Compilation): Promise<boolean> {
  const ofRules = data.dependencyType ? [data.resolveOptions] : resolveOptionsIn(bundler.options.module.rules);
  const tried = new Set<string>();
  for (const options of [undefined, ...ofRules]) {
    for (const dependencyType of ['esm', 'commonjs']) {
      const found = await resolveWith(bundler, { ...options, dependencyType }, data.request, data.context, tried);
      if (found !== undefined) return false;
    }
  }
  // In watch mode, the file may yet be written.
  for (const path of tried) compilation.missingDependencies.add(path);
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
