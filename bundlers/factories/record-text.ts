import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import type { FactoryRecord } from '../../rewrite/bundle-contract';
import { displayPath } from '../../rewrite/file-filter';
import { FACTORY } from './lower/plan';
import type { LinkRequest } from './lower/plan';

/** The one export of a module that has been made a factory. */
export const RECORD = '__spyswapRecord';

/** How a link gets at the record of its target. */
export type Target =
  /** What follows `from` in an import of a module that exports one. */
  | { from: string }
  /** A foreign record's members. `namespaceFrom` is a module to import up front, for a `load` that gives it. */
  | { id: string; members?: string; namespaceFrom?: string };

/** How the output can load an external module. */
export type ExternalLoading = 'require' | 'import()' | 'import() or require' | 'up front';

export interface ExternalSettings {
  loading: ExternalLoading;
  nodeInterop: boolean;
  /** For `up front`: what to change so that the module can be replaced. */
  advice: string;
}

/** JSON is JavaScript, whatever a string holds. */
export const literal = (value: unknown): string => JSON.stringify(value);

export function tableText(): string {
  return readFileSync(join(__dirname, 'module-table.mjs'), 'utf8');
}

export function fromClause(specifier: string, attributes?: Record<string, string>): string {
  return attributes ? `${literal(specifier)} with ${literal(attributes)}` : literal(specifier);
}

/**
 * What follows a factory's text. It depends on how the imports resolve, so it is not cached.
 * With `requirable`, which gives a specifier for what a link imports from, it has no ES syntax. The file then stays
 * CommonJS to the bundler, and may be sloppy.
 */
export function recordText(
  fields: Omit<FactoryRecord, 'factory' | 'links'>,
  links: [LinkRequest, Target][],
  requirable?: (from: string) => string,
): string {
  const imports: string[] = [];
  const list = links.map(([{ specifier, kind }, target]) => {
    const record =
      requirable && 'from' in target ? `require(${requirable(target.from)}).${RECORD}` : refer(target, imports);
    return `[${literal(specifier)}, "${kind}", ${record}]`;
  });
  const members = `${literal(fields).slice(1, -1)}, factory: ${FACTORY}, links: () => [${list.join(', ')}]`;
  const declared = requirable ? `exports.${RECORD}` : `export var ${RECORD}`;
  return `${imports.join(' ')}\n/* istanbul ignore next -- @preserve */ ${declared} = { ${members} };\n`;
}

/** A module that holds nothing but a foreign record. */
export function foreignModuleText(target: Target): string {
  const imports: string[] = [];
  const record = refer(target, imports);
  return `${imports.join(' ')} export var ${RECORD} = ${record};`;
}

function refer(target: Target, imports: string[]): string {
  const name = `__spyswapLink${imports.length}`;
  if ('from' in target) {
    imports.push(`import { ${RECORD} as ${name} } from ${target.from};`);
    return name;
  }
  const { id, members, namespaceFrom } = target;
  if (namespaceFrom) imports.push(`import * as ${name} from ${namespaceFrom};`);
  return `{ ${[`id: ${literal(id)}`, members, namespaceFrom && `load: () => ${name}`].filter(Boolean).join(', ')} }`;
}

function idOfPackage(specifier: string): string {
  return isBuiltin(specifier) ? specifier.replace(/^(?:node:)?/, 'node:') : specifier;
}

/** Without a file to go by, the spellings of a path meet in what is left without the extension and `index`. */
export function missingTarget(specifier: string, folder: string, root: string): Target {
  if (!/^\.{0,2}\/|^\.\.?$/.test(specifier)) return { id: idOfPackage(specifier) };
  return { id: displayPath(resolve(folder, specifier), root).replace(/(?:\/index)?(?:\.[cm]?[jt]sx?)?$/, '') };
}

/** `path` is what the bundler has resolved the specifier to. */
export function externalTarget(request: LinkRequest, path: string, settings: ExternalSettings): Target {
  const { specifier, kind, attributes } = request;
  const { loading, nodeInterop, advice } = settings;
  const id = idOfPackage(path);
  const importCall = `import: () => import(${literal(specifier)}${attributes ? `, { with: ${literal(attributes)} }` : ''})`;
  if (kind === 'require' || loading === 'require') {
    const members = `require: () => require(${literal(specifier)}), nodeInterop: ${nodeInterop}`;
    return { id, members: kind === 'import' && !request.deferred ? `${members}, ${importCall}` : members };
  }
  const namespaceFrom = fromClause(specifier, attributes);
  const isStatement = kind !== 'import' || request.deferred;
  // To evaluate a built-in does no harm, and keeps its importers synchronous.
  if (isStatement && isBuiltin(path)) return { id, namespaceFrom };
  if (isStatement && loading === 'up front') return { id, namespaceFrom, members: `eager: ${literal(advice)}` };
  if (loading !== 'import() or require') return { id, members: importCall };
  const nodeRequire = `globalThis.process.getBuiltinModule("module").createRequire(import.meta.url)`;
  return { id, members: `${importCall}, require: () => ${nodeRequire}(${literal(path)}), nodeInterop: true` };
}
