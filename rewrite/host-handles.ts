import { BUNDLED_MODULE, type HostHandles } from './module-contract';
import type { SourceFile } from './source-file';

/**
 * The expression through which a file hands its loader to the runtime. `import.meta` is a syntax error where another
 * tool goes on to make a script of the file, so it is left out unless the user has asked for private modules.
 */
export function hostHandles<N>(file: SourceFile<N>, isCommonJs: boolean, mayUseMeta: boolean): N {
  const { build, host, survey } = file;
  const id = build.identifier;
  const ifDefined = (name: string, value: N = id(name), otherwise: N = id('undefined')): N =>
    build.conditional(build.isUndeclared(name), otherwise, value);
  const handles = (members: { [Key in keyof HostHandles]: N }): N => build.object(members as Record<string, N>);
  const bundled = ifDefined(BUNDLED_MODULE);
  if (host.bundling) return handles({ bundled });

  const isFree = (name: string): boolean =>
    !survey.declarations.get(name)?.some((site) => file.syntax.isTopLevel(site));
  const variables = ['require', 'module'].filter(isFree).map((name) => [name, ifDefined(name)] as const);
  const own = isCommonJs ? Object.fromEntries(variables) : mayUseMeta ? { meta: build.importMeta() } : {};
  // Webpack answers the `typeof` itself, and so never looks at a `require` that it could not follow.
  return ifDefined('__webpack_require__', handles({ webpack: webpackHandles(file) }), handles({ bundled, ...own }));
}

function webpackHandles<N>({ build, host }: SourceFile<N>): N {
  const id = build.identifier;
  const isFiltered = host.options.include !== undefined || host.options.exclude !== undefined;
  return build.object({
    require: id('__webpack_require__'),
    setRequire: build.function(['value'], [build.statement(build.assign(id('__webpack_require__'), id('value')))]),
    factories: id('__webpack_modules__'),
    module: id('__webpack_module__'),
    id: build.member(id('__webpack_module__'), 'id'),
    cache: build.function([], [build.return(build.member(id('require'), 'cache'))]),
    ...(isFiltered && { filtered: build.literal(true) }),
  });
}
