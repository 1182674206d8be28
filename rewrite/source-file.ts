import type { Builder, Editor, FrontEnd, Host, Site, Survey, Syntax } from './front-end';

/** What a name refers to: the name itself at top level, the declaring node below it, nothing for a global. */
export type Variable<N> = string | N | undefined;

/** The file being compiled, with the questions that every rule asks of it. */
export class SourceFile<N> {
  readonly survey: Survey<N>;
  readonly syntax: Syntax<N>;
  readonly build: Builder<N>;
  readonly edit: Editor<N>;
  private readonly takenNames = new Set<string>();
  private readonly sharedNames = new Map<string, string>();
  private readonly nextSuffix = new Map<string, number>();
  private readonly usesByName = new Map<string, Map<Variable<N>, Site<N>[]>>();
  private readonly declarationSites = new Map<N, Site<N>>();
  private readonly shadowedNames = new Map<string, boolean>();

  constructor(
    private readonly frontEnd: FrontEnd<N>,
    readonly host: Host,
  ) {
    ({ survey: this.survey, syntax: this.syntax, build: this.build, edit: this.edit } = frontEnd);
  }

  /** Scope analysis is the dearest step of a compile, so it is left to the names that are declared below top level. */
  variableOf(site: Site<N>, name: string): Variable<N> {
    const declarations = this.survey.declarations.get(name);
    if (!declarations) return undefined;
    if (!this.shadowedNames.has(name)) {
      this.shadowedNames.set(name, !declarations.every((declaration) => this.syntax.isTopLevel(declaration)));
    }
    const found = this.shadowedNames.get(name) ? this.frontEnd.lookUp(site) : 'top-level';
    return found === 'top-level' ? name : found;
  }

  /** The references called `name` that refer to `variable`. */
  usesOf(name: string, variable: Variable<N>): Site<N>[] {
    let uses = this.usesByName.get(name);
    if (!uses) {
      this.usesByName.set(name, (uses = new Map()));
      for (const site of this.survey.references.get(name) ?? []) addTo(uses, this.variableOf(site, name), site);
    }
    return uses.get(variable) ?? [];
  }

  /** The references to `local`, a name that the declarator at `site` declares. */
  usesOfDeclared(local: N, site: Site<N>): Site<N>[] {
    const name = this.syntax.nameOf(local) ?? '';
    const declarations = this.survey.declarations.get(name) ?? [];
    if (!this.declarationSites.has(local)) for (const each of declarations) this.declarationSites.set(each.node, each);
    return this.usesOf(name, this.variableOf(this.declarationSites.get(local) ?? site, name));
  }

  /** A name that the file does not use. TypeScript's helpers look alike (`__rest`), so a hint that comes from the user needs a suffix. */
  freshName(hint: string): string {
    const base = `__${hint.replace(/[^\w$]+/g, '_')}`;
    const { references, declarations } = this.survey;
    for (let suffix = this.nextSuffix.get(base) ?? 1; ; suffix++) {
      const name = suffix === 1 ? base : `${base}${suffix}`;
      if (references.has(name) || declarations.has(name) || this.takenNames.has(name)) continue;
      this.takenNames.add(name);
      this.nextSuffix.set(base, suffix + 1);
      return name;
    }
  }

  /** The same fresh name each time that it is asked for. */
  sharedName(hint: string): string {
    const name = this.sharedNames.get(hint) ?? this.freshName(hint);
    this.sharedNames.set(hint, name);
    return name;
  }

  /** The expression without the parentheses and type assertions around it. */
  inner(node: N): N {
    for (let next = this.syntax.wrappedBy(node); next; next = this.syntax.wrappedBy(node)) node = next;
    return node;
  }

  /** The expression with them. */
  outer(site: Site<N>): Site<N> {
    while (site.parent && this.syntax.wrappedBy(site.parent.node) === site.node) site = site.parent;
    return site;
  }

  /** The access of which the expression is the object. */
  memberOn(site: Site<N>): { site: Site<N>; name: string | undefined; optional: boolean } | undefined {
    const { node, parent } = this.outer(site);
    const member = parent && this.syntax.asMember(parent.node);
    return parent && member?.object === node ? { ...member, site: parent } : undefined;
  }

  /** The call of which the expression is the callee. */
  callOn(site: Site<N>): { site: Site<N>; args: readonly N[]; optional: boolean } | undefined {
    const { node, parent } = this.outer(site);
    const call = parent && this.syntax.asCall(parent.node);
    return parent && call?.callee === node ? { ...call, site: parent } : undefined;
  }

  /** The call to which the expression is an argument. */
  callWith(site: Site<N>): { site: Site<N>; callee: N; index: number } | undefined {
    const { node, parent } = this.outer(site);
    const call = parent && this.syntax.asCall(parent.node);
    const index = call?.args.indexOf(node) ?? -1;
    return parent && call && index >= 0 ? { site: parent, callee: this.inner(call.callee), index } : undefined;
  }

  /** Whether the expression is a statement of its own. */
  isStatement(site: Site<N>): boolean {
    const { parent } = this.outer(site);
    return parent !== undefined && this.syntax.kindOf(parent.node) === 'expression-statement';
  }

  /** Whether a top-level statement is not the author's: a helper or a counter that another plugin has put there. */
  isAdded(statement: number): boolean {
    return this.syntax.positionOf(this.survey.statements[statement] as N) === undefined;
  }

  /** `a.b` as `'a.b'`, for a name or a member of a name. */
  dottedName(node: N): string | undefined {
    const member = this.syntax.asMember(this.inner(node));
    if (!member) return this.syntax.nameOf(this.inner(node));
    const object = this.syntax.nameOf(this.inner(member.object));
    return object && member.name && `${object}.${member.name}`;
  }
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function noteAwait<N>(survey: Survey<N>, site: Site<N>): void {
  survey.awaits.push(site);
  survey.hasTopLevelAwait ||= !site.inFunction;
}
