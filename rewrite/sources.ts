import { INNER_NAME, PENDING_MODULE, WHOLE_MODULE } from './contract';
import type { ResolvedOptions } from './options';

const RUNNER = /^(?:vitest|vite-plus\/test|node:test|bun:test|@jest\/globals|@rstest\/core|mocha)$/;
const RUNNER_PART = /^(?:vitest|@vitest)\//;
const OWN_PACKAGE = /^(?:spyswap|spy4js)(?:\/|$)/;
const MACRO = /[./]macro(?:\.c?js)?$/;
const COMPILER_SUPPORT =
  /\/(?:jsx-runtime|jsx-dev-runtime|compiler-runtime)$|^(?:@babel\/runtime|@swc\/helpers|tslib$)/;
const JSX_LIBRARY = /^(?:react|preact)$/;
const SHOWS_REACT = /^(?:react|react-dom|react-native|react-test-renderer|@testing-library\/react(?:-native)?)(?:\/|$)/;
const ASSET = /\.(?:json5?|css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|txt|html?|wasm|node)(?:\?|$)/;
const ASSET_QUERY = /[?&](?:raw|url|inline|worker|sharedworker)\b/;

/** A module that provides `describe`, `it` and the hooks. */
export function isRunner(source: string): boolean {
  return RUNNER.test(source);
}

/** Other tools find these imports by name, or have added them, so their reads stay as written. */
export function isLeftAlone(source: string): boolean {
  return [RUNNER, RUNNER_PART, OWN_PACKAGE, MACRO, COMPILER_SUPPORT].some((pattern) => pattern.test(source));
}

/** A project's own helper is written with a different number of `../` from each folder, so those do not count. */
export function providesSpy(source: string, { importSources }: ResolvedOptions): boolean {
  return importSources.some(
    (known) => known === source || (isRelative(known) && isRelative(source) && stemOf(known) === stemOf(source)),
  );
}

/** Modules that no mock can affect, and that hoisted JSX may need without naming them. */
export function needsNoDeferring(source: string): boolean {
  return JSX_LIBRARY.test(source) || isAsset(source);
}

export function showsReactIsInstalled(source: string): boolean {
  return SHOWS_REACT.test(source);
}

/** Aliases such as `@/a`, `~/a` and `#a` are no package names. */
export function namesPackage(source: string): boolean {
  return /^(?:@\w|\w)/.test(source) && !/^(?:[a-z]:[\\/]|file:)/i.test(source);
}

/** A path or an alias to a file that the plugin should have compiled. */
export function namesSourceFile(source: string): boolean {
  return source !== '' && !namesPackage(source) && !isAsset(source) && !source.includes('node_modules');
}

export function namesTestFile(filename: string | undefined): boolean {
  return /[._-](?:spec|test)\.\w+$/.test(filename ?? '');
}

/** A word from the specifier, to name a variable after. */
export function nameHintFor(source: string): string {
  return stemOf(source).split(/[/:]/).pop() || 'module';
}

/** An export may be named by any string, also by one that has a meaning of its own to the runtime. */
export function readNameOf(exported: string): string {
  return [WHOLE_MODULE, PENDING_MODULE, INNER_NAME].includes(exported) ? `'${exported}'` : exported;
}

/** What the compilers' options for rewriting extensions make of a specifier. */
export function withEmittedExtension(source: string, forTsx: '.js' | '.jsx'): string {
  if (!isRelative(source) || /\.d\.[cm]?ts$/.test(source)) return source;
  return source.replace(/\.([cm]?)ts$/, '.$1js').replace(/\.tsx$/, forTsx);
}

export function isAsset(source: string): boolean {
  return ASSET.test(source) || ASSET_QUERY.test(source);
}

export function isRelative(source: string): boolean {
  return /^\.\.?(?:\/|$)/.test(source);
}

function stemOf(source: string): string {
  return source.replace(/^(?:\.\.?\/)+/, '').replace(/\.[cm]?[jt]sx?$/, '');
}
