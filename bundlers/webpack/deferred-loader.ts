import { generatedModule } from './deferred-imports';
import type { Request } from './deferred-imports';

const EVALUATED = `function evaluated(importer, specifier) {
  if (typeof importer.then !== 'function') return importer.namespace;
  throw new Error("spyswap: '" + specifier + "' loads asynchronously, so it cannot be required after the mocks. Set the option hoist: 'await'.");
}`;

/** The webpack loader that writes the modules through which a test file loads its deferred imports. */
export default function deferredLoader(this: { query: string; resourcePath: string }): string {
  const request = JSON.parse(Buffer.from(this.query.slice(1), 'base64url').toString()) as Request;
  if ('imports' in request)
    return `import * as namespace from ${JSON.stringify(request.imports)}; export { namespace };`;
  const cases = request.requires.map((specifier) => {
    const importer = generatedModule({ imports: specifier }, this.resourcePath);
    return `case ${JSON.stringify(specifier)}: return evaluated(require(${importer}), specifier);`;
  });
  return `export default function (specifier) { switch (specifier) { ${cases.join(' ')} } }\n${EVALUATED}`;
}
