import type { Site } from './front-end';
import type { SourceFile } from './source-file';

/** A name of the top-level scope that the file itself gives a value. */
export interface TopLevelVariable<N> {
  name: string;
  site: Site<N>;
  constant: boolean;
  exported: boolean;
  /** For a function or a class, its declaration. */
  init: N | undefined;
  /** It is declared with `var`, `let` or `const`. */
  isPlain: boolean;
}

export class TopLevelVariables<N> {
  readonly byName = new Map<string, TopLevelVariable<N>>();
  private readonly assignable = new Set<number>();
  private pinned: Set<number> | undefined;

  constructor(private readonly file: SourceFile<N>) {
    const { survey, syntax } = file;
    for (const [name, declarations] of survey.declarations) {
      for (const site of declarations) {
        if (site.inFunction) continue;
        const variable = syntax.asVariable(site);
        if (variable) this.byName.set(name, { name, site, isPlain: true, ...variable });
        else if (site.parent && site.depth <= 3 && isCallable(file, site.parent.node) && syntax.isTopLevel(site)) {
          this.byName.set(name, {
            name,
            site,
            isPlain: false,
            constant: false,
            exported: false,
            init: site.parent.node,
          });
        }
        if (this.byName.has(name)) break;
      }
    }
  }

  /** The role is the cheaper test, so it comes before the scope. */
  usesWithRole(name: string, role: 'write' | 'export'): Site<N>[] {
    const { file } = this;
    const references = file.survey.references.get(name) ?? [];
    return references.filter(
      (site) => file.syntax.roleOf(file.outer(site)) === role && file.variableOf(site, name) === name,
    );
  }

  isReassigned({ name, constant }: TopLevelVariable<N>): boolean {
    return !constant && this.usesWithRole(name, 'write').length > 0;
  }

  /** Fails where the file assigns to a constant of the same statement, which must go on throwing. */
  makeAssignable({ site: { statement }, constant }: TopLevelVariable<N>): boolean {
    if (!constant || this.assignable.has(statement)) return true;
    this.pinned ??= new Set(
      [...this.byName.values()]
        .filter((each) => each.constant && this.usesWithRole(each.name, 'write').length > 0)
        .map(({ site }) => site.statement),
    );
    if (this.pinned.has(statement)) return false;
    this.assignable.add(statement);
    this.file.edit.makeAssignable(statement);
    return true;
  }
}

export function isCallable<N>({ syntax }: SourceFile<N>, node: N): boolean {
  return syntax.definedBy(node) !== undefined;
}

/** `function (value) { target = value; }` */
export function setterOf<N>(file: SourceFile<N>, target: N): N {
  const { build } = file;
  const value = file.sharedName('value');
  return build.function([value], [build.statement(build.assign(target, build.identifier(value)))]);
}
