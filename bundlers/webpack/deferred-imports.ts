import { digest } from '../compile/cache';

export const LOAD_DEFERRED = '_spyswapLoad';

/**
 * A plain `require()` would get a package's `require` build, so that the bundle held both builds, and webpack ignores
 * it in `.mjs` files and `"type": "module"` packages. So the file imports a small module that does the `require()`, of
 * another that does the import. Both resolve from the file's folder.
 */
export function defineLoadDeferred(specifiers: string[], file: string): string {
  if (specifiers.length === 0) return '';
  const cases = specifiers.map((specifier) => {
    const importer = inlineModule(
      `import * as namespace from ${JSON.stringify(specifier)}; export { namespace };`,
      file,
    );
    return `case ${JSON.stringify(specifier)}: return evaluated(require(${importer}), specifier);`;
  });
  const loader = `export default function (specifier) { switch (specifier) { ${cases.join(' ')} } }\n${EVALUATED}`;
  return `\nimport ${LOAD_DEFERRED} from ${inlineModule(loader, file)};\n`;
}

const EVALUATED = `function evaluated(importer, specifier) {
  if (typeof importer.then !== 'function') return importer.namespace;
  throw new Error("spyswap: '" + specifier + "' loads asynchronously, so it cannot be required after the mocks. Set the option hoist: 'await'.");
}`;

/** A specifier, as a literal. The digest keeps equal texts of different folders apart. */
function inlineModule(code: string, file: string): string {
  // This media type makes a module that may both import and require.
  return `"data:application/node;base64,${Buffer.from(`${code}\n// ${digest(file).slice(0, 16)}`).toString('base64')}"`;
}
