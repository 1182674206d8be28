import type { SourceFile } from './source-file';

/**
 * An ES module may declare a `require` of its own, as with `createRequire`. It would catch the calls that load
 * deferred imports, before it is even initialised, so it gets another name. Returns whether the file has one.
 */
export function renameOwnRequire<N>(file: SourceFile<N>): boolean {
  const { survey, syntax, build, edit } = file;
  const declaration = survey.declarations.get('require')?.find((site) => syntax.isTopLevel(site));
  if (!declaration || !survey.hasModuleSyntax) return false;
  const isPlainVariable = declaration.parent && syntax.asDeclarator(declaration.parent.node);
  const uses = file.usesOf('require', 'require');
  const isExported = syntax.asVariable(declaration)?.exported || uses.some((use) => syntax.roleOf(use) === 'export');
  if (!isPlainVariable || isExported) return false;
  const name = file.freshName('ownRequire');
  for (const site of [declaration, ...uses]) edit.replace(site, (node) => build.at(build.identifier(name), node));
  return true;
}
