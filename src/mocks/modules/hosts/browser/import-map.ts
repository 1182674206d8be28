import { dataUrlOf } from '../../../../../rewrite/stub-source';
import { page } from './page';

// A browser drops a new rule if a module in the rule's scope has resolved that specifier before. So what is asked here
// is asked from outside the scopes that may still get one.

const ANSWERS = 'spyswap.resolved';

export function addImportRule(scopes: string[], specifier: string, target: string): void {
  const rules = scopes.map((scope) => [scope, { [specifier]: target }]);
  addScript('importmap', JSON.stringify({ scopes: Object.fromEntries(rules) }));
}

/** Where the rules for the whole origin lead a specifier. */
export function resolveFromPage(specifier: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    Reflect.set(globalThis, Symbol.for(ANSWERS), resolve);
    const resolved = `import.meta.resolve(${JSON.stringify(specifier)})`;
    addScript('module', `let url; try { url = ${resolved}; } catch {} globalThis[Symbol.for('${ANSWERS}')](url);`);
  });
}

/** A module with a `data:` address is in the scope of no rule. */
export async function importPastRules(url: string, type: string | undefined): Promise<unknown> {
  const attributes = type ? `with { type: ${JSON.stringify(type)} }` : '';
  const outside = dataUrlOf(`export * as namespace from ${JSON.stringify(url)} ${attributes};`, 'real-module');
  return ((await importUrl(outside)) as { namespace: unknown }).namespace;
}

/** Bundlers that take in the runtime refuse an `import()` of a variable, or warn of it. */
export function importUrl(url: string): Promise<unknown> {
  return (Function('url', 'return import(url)') as (url: string) => Promise<unknown>)(url);
}

function addScript(type: string, textContent: string): void {
  const { document } = page;
  document.head.appendChild(Object.assign(document.createElement('script'), { type, textContent })).remove();
}
