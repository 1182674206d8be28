import { WHOLE_MODULE } from '../../../../rewrite/contract';
import { compiledModuleAt, compiledModules, compiledModulesLike, isClaimedTwice, learn } from './export-tables';
import type { Address, CompiledModule, Entry } from './export-tables';
import { isPath, UNKNOWN_MODULE } from './module-ids';

export interface Stop extends Address {
  readonly compiled?: CompiledModule;
  readonly entry?: Entry;
}

/** The re-exports from an address to the variable that it means, or to the first module that was not compiled. */
export function routeFrom(start: Address): Stop[] {
  const route: Stop[] = [];
  for (let next: Address | undefined = start; next;) {
    const stop = stopAt(next);
    if (route.some(({ module, name }) => module === stop.module && name === stop.name)) break;
    route.push(stop);
    if (stop.entry) next = stop.entry.kind === 'passed' ? stop.entry.from[0] : undefined;
    else next = stop.compiled && behindStar(stop.compiled, stop.name);
  }
  return route;
}

export function endOf(route: readonly Stop[]): Stop {
  return route[route.length - 1] as Stop;
}

/** The module whose exports are the members of the object at this address, if it is a whole module. */
export function moduleOfMembers(holder: Address): string {
  if (holder.name === WHOLE_MODULE) return holder.module;
  const { module, name } = endOf(routeFrom(holder));
  return name === WHOLE_MODULE || name === 'default' ? module : UNKNOWN_MODULE;
}

/** The compiled modules that a specifier could mean, going by nothing but the name that was read from it. */
export function namesakesOf({ module, name }: Address): Address[] {
  return compiledModules()
    .filter(({ contents }) => contents.entries.has(name) && !contents.packages.has(module))
    .map(({ id }) => ({ module: id, name }));
}

/** Finds the file behind any alias or workspace name by its list of exports, if just one has that list. */
export function identify(id: string, listNames: () => string[]): string {
  if (isPath(id) || compiledModuleAt(id)) return id;
  const names = new Set(listNames());
  if (![...names].some((name) => name !== 'default')) return id;
  const [first = ''] = [...names].filter((name) => name !== 'default');
  const matches = compiledModules().filter((module) => {
    if (!module.text.includes(JSON.stringify(first)) && !module.text.includes('"all":')) return false;
    const { entries, packages } = module.contents;
    if (packages.has(id) || [...entries.keys()].some((name) => !names.has(name))) return false;
    return [...names].every((name) => exportsName(module, name));
  });
  // A barrel that passes on all of one module has the same list.
  const [only, other] = matches.length > 1 ? matches.filter(({ contents }) => contents.entries.size > 0) : matches;
  if (!only || other) return id;
  if (id !== UNKNOWN_MODULE) learn(id, only);
  return only.id;
}

function stopAt({ module: id, name }: Address): Stop {
  const compiled = moduleFor(id, name);
  if (compiled) return { module: compiled.id, name, compiled, entry: compiled.contents.entries.get(name) };
  return { module: isPath(id) && isClaimedTwice(id) ? UNKNOWN_MODULE : id, name };
}

function moduleFor(id: string, name: string, visited = new Set<CompiledModule>()): CompiledModule | undefined {
  const known = compiledModuleAt(id);
  if (known || isPath(id) || id === UNKNOWN_MODULE) return known;
  const [only, other] = compiledModulesLike(id).filter((module) => exportsName(module, name, new Set(visited)));
  return other ? undefined : only;
}

function exportsName(module: CompiledModule, name: string, visited = new Set<CompiledModule>()): boolean {
  const { entries, all } = module.contents;
  if (entries.has(name)) return true;
  if (visited.has(module)) return false;
  visited.add(module);
  return all.some((id) => {
    const source = moduleFor(id, name, visited);
    return source !== undefined && exportsName(source, name, visited);
  });
}

function behindStar(barrel: CompiledModule, name: string): Address | undefined {
  const { all, isCommonJs } = barrel.contents;
  if (!isCommonJs && (name === 'default' || name === WHOLE_MODULE)) return undefined;
  const open: string[] = [];
  for (const id of all) {
    const source = moduleFor(id, name, new Set([barrel]));
    if (source && exportsName(source, name, new Set([barrel]))) return { module: id, name };
    if (!source || source.contents.isCommonJs || source.contents.all.length > 0) open.push(id);
  }
  const [only, other] = open;
  return only === undefined ? undefined : { module: other === undefined ? only : UNKNOWN_MODULE, name };
}
