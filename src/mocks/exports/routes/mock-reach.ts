import { WHOLE_MODULE } from '../../../../rewrite/contract';
import { knowledge, type Address } from './export-tables';
import { isData, isPackage, isPath, tailOf, UNKNOWN_MODULE } from './module-ids';
import { endOf, namesakesOf, routeFrom, type Stop } from './route';

export const NEVER = Infinity;

/** No project has a longer chain of aliases, unless it is a circle. */
export const MOST_ALIASES = 16;

export interface MockedAddress extends Address {
  /** `variable`: a primitive that is assigned, so an alias of it has a copy. `primitive`: one that is not. */
  readonly kind: 'identity' | 'primitive' | 'variable';
  /** The module's other names for the same value. */
  readonly twins: readonly string[];
}

/**
 * Decides, among the reads that have given a mocked value, which mean the export that the mock names. Where a route
 * cannot be followed, the value decides, so that a mock does not silently miss.
 */
export class Reach {
  private readonly distances = new Map<string, Map<string, number>>();
  private version = -1;
  private route: Stop[] = [];
  /** What the variable was made from, if its value may be another module's. */
  private origins: Stop[] | undefined;

  constructor(private readonly mocked: MockedAddress) {}

  /** Where the variable is declared, or the route to it leaves the compiled code. */
  get declaration(): Stop {
    this.update();
    return endOf(this.route);
  }

  /** How many aliases lie between a read and the mocked variable. */
  distanceOf(module: string, name: string): number {
    this.update();
    let byName = this.distances.get(module);
    if (!byName) this.distances.set(module, (byName = new Map()));
    let distance = byName.get(name);
    if (distance === undefined) byName.set(name, (distance = this.measure({ module, name }, 0, true)));
    return distance;
  }

  private update(): void {
    if (this.version === knowledge.version) return;
    this.version = knowledge.version;
    this.distances.clear();
    this.route = routeFrom(this.mocked);
    this.origins = originsOf(endOf(this.route), this.mocked);
  }

  private measure(read: Address, aliases: number, mayGuess: boolean): number {
    const route = routeFrom(read);
    // Where two routes meet under different names, the module has two names for one value.
    for (const { module, name } of route) {
      const shared = module === UNKNOWN_MODULE ? [] : this.route.filter((stop) => stop.module === module);
      if (shared.length > 0) return shared.some((stop) => isSameName(stop.name, name)) ? aliases : NEVER;
    }
    const end = endOf(route);
    const goesOn = end.entry?.kind === 'alias' || end.entry?.kind === 'computed';
    if (goesOn ? aliases > MOST_ALIASES : this.isTwin(route)) return NEVER;
    const { kind } = this.mocked;
    switch (end.entry?.kind) {
      case 'alias':
        return kind === 'variable' ? NEVER : this.measure(end.entry.from[0] as Address, aliases + 1, mayGuess);
      case 'computed':
        return kind === 'identity' && (!this.origins || this.isMadeFromMocked(end)) ? aliases + 1 : NEVER;
      case 'own':
        return !this.origins && (kind === 'identity' || this.mayBeDeclaredAt(end)) ? aliases : NEVER;
      default:
        return this.guess(end, aliases, mayGuess);
    }
  }

  /** For routes that have not met, since one of them is lost. The name that is nearest to the variable counts. */
  private isTwin(route: readonly Stop[]): boolean {
    const { name, twins } = this.mocked;
    const names = route.map((stop) => (stop.name === WHOLE_MODULE ? 'default' : stop.name)).reverse();
    return twins.includes(names.find((each) => each === name || twins.includes(each)) ?? name);
  }

  private isMadeFromMocked({ entry }: Stop): boolean {
    const { module } = endOf(this.route);
    return originsFrom(entry?.from ?? []).some((stop) => stop.module === module);
  }

  private mayBeDeclaredAt({ name }: Stop): boolean {
    const declaration = endOf(this.route);
    return this.mocked.kind === 'variable' && !declaration.compiled && name === declaration.name;
  }

  /** The route has left the compiled code, or has come to a specifier that only the host can resolve. */
  private guess(end: Stop, aliases: number, mayGuess: boolean): number {
    const { origins, mocked } = this;
    const declaration = endOf(this.route);
    const isOrigin = ({ module, name }: Stop): boolean =>
      module === end.module && (name === end.name || isSameName(name, 'default'));
    if (end.module !== UNKNOWN_MODULE && origins?.some(isOrigin)) return NEVER;
    const isNarrow = origins !== undefined || mocked.kind !== 'identity' || mocked.twins.length > 0;
    if (mayGuess && isNarrow && !isPath(end.module) && !isData(end.module)) {
      const distances = namesakesOf(end).map((namesake) => this.measure(namesake, aliases, false));
      const nearest = distances.reduce((a, b) => Math.min(a, b), NEVER);
      if (nearest !== NEVER && declaration.compiled) return nearest;
    }
    const hasSameName = this.route.some(({ name }) => isSameName(name, end.name));
    if (mocked.kind !== 'identity') return hasSameName && mayBeOneModule(end, declaration) ? aliases : NEVER;
    if (!origins || hasSameName) return aliases;
    return isPackage(end.module) || origins.some(({ name }) => name === end.name) ? NEVER : aliases;
  }
}

function isSameName(a: string, b: string): boolean {
  return a === b || (a === WHOLE_MODULE && b === 'default') || (a === 'default' && b === WHOLE_MODULE);
}

function originsOf({ compiled, entry }: Stop, { kind }: MockedAddress): Stop[] | undefined {
  if (kind !== 'identity' || !compiled) return undefined;
  // An ES module lists all its exports, so this is a member of its default export.
  if (!entry) return compiled.contents.entries.has('default') && !compiled.contents.isCommonJs ? [] : undefined;
  return entry.kind === 'alias' || entry.kind === 'computed' ? originsFrom(entry.from) : undefined;
}

/** All stops on the way from these imports to where their values were made. */
function originsFrom(imports: readonly Address[], depth = 0): Stop[] {
  return imports.flatMap((address) => {
    const route = routeFrom(address);
    const { entry } = endOf(route);
    return entry?.kind === 'alias' && depth < MOST_ALIASES ? [...route, ...originsFrom(entry.from, depth + 1)] : route;
  });
}

/** Many modules export equal primitives, so this asks for more than the value. */
function mayBeOneModule(read: Stop, mocked: Stop): boolean {
  const ids = [read.module, mocked.module];
  if (ids.includes(UNKNOWN_MODULE)) return true;
  const isAliasOf = (alias: string, id: string): boolean => !isPath(alias) && `/${id}`.endsWith(tailOf(alias));
  if (isAliasOf(read.module, mocked.module) || isAliasOf(mocked.module, read.module)) return true;
  const mayBeBarrel = ({ module, compiled }: Stop): boolean => !compiled && !isData(module) && !isPackage(module);
  return mocked.name !== 'default' && [read, mocked].some(mayBeBarrel);
}
