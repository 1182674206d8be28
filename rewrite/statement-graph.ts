import type { Site } from './front-end';
import { addTo, type SourceFile } from './source-file';

interface Reference<N> {
  site: Site<N>;
  name: string;
}

/** Which top-level statement uses what which other declares. */
export class StatementGraph<N> {
  private readonly references = new Map<number, Reference<N>[]>();
  private readonly declaredBy = new Map<number, string[]>();
  private readonly declaredIn = new Map<string, number[]>();

  constructor(private readonly file: SourceFile<N>) {
    for (const [name, declarations] of file.survey.declarations) {
      for (const site of declarations) {
        if (site.inFunction || (!file.syntax.isTopLevel(site) && file.variableOf(site, name) !== name)) continue;
        addTo(this.declaredIn, name, site.statement);
        addTo(this.declaredBy, site.statement, name);
      }
      if (!this.declaredIn.has(name)) continue;
      for (const site of file.survey.references.get(name) ?? []) addTo(this.references, site.statement, { site, name });
    }
  }

  /** The statements that declare what `statement` refers to. */
  declaring(statement: number, counts: (reference: Reference<N>) => boolean = () => true): number[] {
    return (this.references.get(statement) ?? [])
      .filter((reference) => counts(reference) && this.isTopLevel(reference))
      .flatMap(({ name }) => this.declaredIn.get(name) ?? []);
  }

  /** The statements above `limit` that may fill in what `statement` declares, such as `list.push(1)`. */
  changing(statement: number, limit: number): number[] {
    return (this.declaredBy.get(statement) ?? []).flatMap((name) =>
      (this.file.survey.references.get(name) ?? [])
        .filter((site) => !site.inFunction && site.statement < limit && !this.declaredBy.has(site.statement))
        .filter((site) => this.isTopLevel({ site, name }))
        .map((site) => site.statement),
    );
  }

  /** The reverse of `declaring`, within some statements. */
  usersAmong(statements: number[]): (statement: number) => number[] {
    const users = new Map<number, number[]>();
    for (const user of statements) for (const used of this.declaring(user)) addTo(users, used, user);
    return (statement) => users.get(statement) ?? [];
  }

  private isTopLevel({ site, name }: Reference<N>): boolean {
    return this.file.variableOf(site, name) === name;
  }
}

export function closure(start: Iterable<number>, next: (statement: number) => number[]): Set<number> {
  const found = new Set(start);
  // A set's iterator also visits what is added on the way.
  for (const statement of found) for (const other of next(statement)) found.add(other);
  return found;
}
