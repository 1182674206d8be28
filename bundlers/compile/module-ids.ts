import type { Compiler } from './compiler';
import { SCRIPT_EXTENSION } from './source';

const NEVER_CODE = /\.(?:css|less|s[ac]ss|styl(?:us)?|p(?:ost)?css|sss|json5?|html?|wasm|node|map)$/;
const ASSET_QUERY = /[?&](?:raw|url|inline|worker|sharedworker|type=style|commonjs-[\w-]+)(?:&|$)/;
/** The modules that bundlers and their standard plugins add for their own needs. */
const HOST_MODULE =
  /^\0(?:spyswap|commonjs|vite\/|rolldown[/:]|@oxc-project|rollupPluginBabel)|^\/@(?:vite\/|react-refresh)/;
const LOADS_MODULES = /^\s*import\s*[\w{*]/m;

/** The file behind a bundler's module id, which may have a query, and starts with a null byte if it is virtual. */
export function fileOf(id: string): string {
  return id.replace(/^\0/, '').replace(/\?.*/s, '');
}

/** Whether a module may be one to compile, as far as its id tells. */
export function mayBeCode(id: string, compiler: Compiler): boolean {
  const file = fileOf(id);
  return !HOST_MODULE.test(id) && !ASSET_QUERY.test(id) && !NEVER_CODE.test(file) && compiler.includes(file);
}

/** Tells a component or a virtual module from an image or a text, after the host has made JavaScript of them all. */
export function isCode(id: string, javascript: string): boolean {
  const file = fileOf(id);
  return SCRIPT_EXTENSION.test(file) || !/\.\w+$/.test(file) || LOADS_MODULES.test(javascript);
}
