import type { Imports } from './bindings';
import { IMPORT_COPY } from './module-contract';
import type { SourceFile } from './source-file';
import { isLeftAlone } from './sources';

/**
 * An `import()` that stays in CommonJS goes to Node's other loader, which knows nothing of a file's copies. So it asks
 * its own `module` first.
 */
export function routeImportCalls<N>(file: SourceFile<N>, { loads }: Imports<N>, specifiers: ReadonlySet<N>): void {
  const { build, edit, survey, syntax } = file;
  if (survey.declarations.has('module')) return;
  const id = build.identifier;
  const calls = loads.filter(
    ({ route, source, site }) =>
      route === 'dynamic' &&
      source !== undefined &&
      !isLeftAlone(source) &&
      !specifiers.has(site.node) &&
      syntax.asImportCall(site.node)?.length === 1,
  );
  for (const { site, source = '' } of calls) {
    const asWritten = build.function(['specifier', 'load'], [build.return(build.call(id('load'), []))]);
    const route = build.or(build.member(id('module'), IMPORT_COPY), asWritten);
    edit.replace(site, (call) => build.call(route, [build.literal(source), build.function([], [build.return(call)])]));
  }
}
