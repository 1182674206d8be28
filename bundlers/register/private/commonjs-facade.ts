import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { isEsModule, packageAround } from '../../compile/package-json';
import { SCRIPT_EXTENSION } from '../../compile/source';
import { LOADER } from './copy-text';
import { exportNamesOf } from './export-names';
import type { ExportNames } from './export-names';
import { outlineOfFile } from './outline';
import { namesAsked } from './stubs';
import type { Asker } from './stubs';

const knownNames = new Map<string, ExportNames>();

/** `format` is what the other hooks have said, which is nothing where Node has to look at the syntax. */
export function runsAsCommonJs(file: string, format: string | null | undefined): boolean {
  if (format) return format.startsWith('commonjs');
  if (!SCRIPT_EXTENSION.test(file) || isEsModule(file)) return false;
  return packageAround(dirname(file)).fields.type === 'commonjs' || !outlineOfFile(file).hasModuleSyntax;
}

/**
 * Node keeps CommonJS modules by their path, whatever the query. So an ES module imports this text in place of one, and
 * it takes the copy from the set's own table. It exports what Node's would.
 */
export function facadeSource(set: number, file: string, asker: Asker | undefined): string {
  const real = knownNames.get(file) ?? exportNamesOf(file, resolveAsRequire);
  knownNames.set(file, real);
  // TypeScript that tsx lowers may pass on modules that `require` cannot find from this thread.
  const asked = asker && outlineOfFile(file).hasModuleSyntax ? namesAsked(asker, { realNames: [], open: false }) : [];
  const names = [...new Set([...real.names, ...asked])].filter((name) => name !== 'default');
  return [
    `const exports = ${LOADER}.commonJs.require(${set}, ${JSON.stringify(file)});`,
    'const member = (name) => { try { return Object.hasOwn(exports, name) ? exports[name] : void 0; } catch {} };',
    'export default exports;',
    ...names.map((name, index) => {
      const quoted = JSON.stringify(name);
      return `const _${index} = member(${quoted}); export { _${index} as ${quoted} };`;
    }),
  ].join('\n');
}

export function resolveAsRequire(specifier: string, file: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier);
  } catch {
    return undefined;
  }
}
