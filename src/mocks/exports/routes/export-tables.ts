import type { ExportTable } from '../../../../rewrite/contract';
import { idOf, idOfFile, isPath, tailOf } from './module-ids';

/** An export of a module, whether or not that has it. */
export interface Address {
  readonly module: string;
  readonly name: string;
}

export interface Entry {
  readonly kind: 'own' | 'passed' | 'alias' | 'computed';
  readonly from: readonly Address[];
}

interface Contents {
  entries: Map<string, Entry>;
  /** The modules all of whose exports it passes on. */
  all: string[];
  packages: Set<string>;
  isCommonJs: boolean;
}

const OWN: Entry = { kind: 'own', from: [] };

/** What a compiled file has said of its exports. It holds no value, and so serves every instance of the module. */
export class CompiledModule {
  private parsed: Contents | undefined;

  constructor(
    readonly id: string,
    private readonly file: string,
    readonly text: string,
  ) {}

  get contents(): Contents {
    return (this.parsed ??= this.parse());
  }

  private parse(): Contents {
    const table = JSON.parse(this.text) as ExportTable;
    const idFor = (specifier: string): string => idOf(specifier, this.file);
    const address = ([specifier, name]: [string, string]): Address => ({ module: idFor(specifier), name });
    const entries = new Map<string, Entry>(table.own?.map((name) => [name, OWN]));
    for (const [name, ...from] of table.passed ?? []) entries.set(name, { kind: 'passed', from: [address(from)] });
    for (const [name, ...from] of table.aliases ?? []) entries.set(name, { kind: 'alias', from: [address(from)] });
    for (const [name, ...from] of table.computed ?? [])
      entries.set(name, { kind: 'computed', from: from.map(address) });
    const all = table.all?.map(idFor) ?? [];
    return { entries, all, packages: new Set(table.packages?.map(idFor)), isCommonJs: table.commonjs === true };
  }
}

/** An id has `undefined` if two different files have claimed it, as those of two prebuilt packages may. */
const byId = new Map<string, CompiledModule | undefined>();
const byLastName = new Map<string, string[]>();
/** The ids that have yet to go into `byLastName`, which only an alias or a package needs. */
const unsorted: string[] = [];
/** The specifiers that a mock has shown to name a compiled module. */
const learnt = new Map<string, string>();

/** Changes with each new fact, which may change a route. */
export const knowledge = { version: 0 };

export function noteExportTable(file: string, text: string): void {
  const id = idOfFile(file);
  const isKnown = byId.has(id);
  if (isKnown && (byId.get(id)?.text ?? text) === text) return;
  byId.set(id, isKnown ? undefined : new CompiledModule(id, file, text));
  knowledge.version++;
  if (!isKnown) unsorted.push(id);
}

function idsEndingLike(id: string): string[] {
  for (const each of unsorted.splice(0)) {
    const name = lastNameOf(each);
    const ids = byLastName.get(name);
    if (ids) ids.push(each);
    else byLastName.set(name, [each]);
  }
  return byLastName.get(lastNameOf(id)) ?? [];
}

export function compiledModules(): CompiledModule[] {
  return [...byId.values()].filter((module) => module !== undefined);
}

export function isClaimedTwice(id: string): boolean {
  return spellingsOf(id).some((each) => byId.has(each) && !byId.get(each));
}

/** The compiled module that the id names for certain. */
export function compiledModuleAt(id: string): CompiledModule | undefined {
  if (!isPath(id)) return byId.get(learnt.get(id) ?? '');
  return byId.get(spellingsOf(id).find((each) => byId.has(each)) ?? '');
}

/** Those whose path ends as the alias does. A module that imports the specifier itself only wraps a package. */
export function compiledModulesLike(id: string): CompiledModule[] {
  const tail = folderOf(tailOf(id));
  return idsEndingLike(id)
    .flatMap((each) => (folderOf(each).endsWith(tail) ? (byId.get(each) ?? []) : []))
    .filter(({ contents }) => !contents.packages.has(id));
}

export function learn(id: string, module: CompiledModule): void {
  learnt.set(id, module.id);
  knowledge.version++;
}

function spellingsOf(id: string): string[] {
  const index = `${id.replace(/\/$/, '')}/index`;
  return [id, `${id}.mjs`, `${id}.cjs`, index, `${index}.mjs`, `${index}.cjs`];
}

export function folderOf(id: string): string {
  return id.replace(/\/index(?:\.[cm]js)?$/, '');
}

function lastNameOf(id: string): string {
  const path = folderOf(tailOf(id));
  return path.slice(path.lastIndexOf('/'));
}
