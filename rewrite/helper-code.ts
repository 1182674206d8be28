import type { FileFacts, LoadedModule } from './contract';
import { HelperStatements, type HelperName } from './helper-statements';
import type { SourceFile } from './source-file';

/** Fields as nodes; a flag that is false or absent is left out. */
type Fields<Shape, N> = { [Key in keyof Omit<Shape, 'contract'>]: N | string | boolean };

/**
 * The functions that a compiled file carries. They are declarations in the file itself, so they work in import cycles
 * and add no import. They go last, where they move no line.
 */
export class HelperCode<N> {
  private readonly used = new Set<HelperName>();
  private readonly variables: string[] = [];
  private readonly getters: N[] = [];
  protected readonly nodes: HelperStatements<N>;
  private needsRuntime = true;

  constructor(protected readonly file: SourceFile<N>) {
    this.nodes = new HelperStatements(file.build, {
      nameOf: (helper: HelperName) => this.nameOf(helper),
      filename: file.host.filename,
      hidesGlobal: file.survey.declarations.has('globalThis'),
    });
  }

  get hasReads(): boolean {
    return this.used.has('live');
  }

  /** `__live(value, name, specifier)`: what stands in for an export right now. */
  read(value: N, name: string, specifier?: string, holder?: N): N {
    const { build } = this.file;
    const args = [value, build.literal(name)];
    if (specifier !== undefined || holder) args.push(build.literal(specifier ?? ''));
    if (holder) args.push(holder);
    return build.at(build.call(this.reader(), args), value);
  }

  /** Takes a function, a receiver and arguments. The function's own `call` may be missing, or be something else. */
  invoke(): N {
    const { build } = this.file;
    return build.member(build.member(this.reader(), 'call'), 'call');
  }

  /** Edits run last, so the rules say beforehand that reads will come. */
  expectReads(): void {
    this.reader();
  }

  /** A top-level `var`, which exists before the file has run. */
  variable(hint: string): string {
    const name = this.file.freshName(hint);
    this.variables.push(name);
    return name;
  }

  /** Reads `value` as it is at top level, from places where its names may mean something else. */
  fromTopLevel(hint: string, value: N): () => N {
    const { build } = this.file;
    const name = this.file.freshName(hint);
    this.getters.push(build.functionDeclaration(name, [], [build.return(value)]));
    return () => build.call(build.identifier(name), []);
  }

  begin(needsRuntime: boolean, facts: Fields<FileFacts, N>): N {
    this.needsRuntime = needsRuntime;
    return this.file.build.call(this.refer('begin'), [this.nodes.record(facts)]);
  }

  loaded(module: Fields<LoadedModule, N>): N {
    return this.uncounted(this.nodes.announcement(module));
  }

  /** Keeps a statement out of the counts of a coverage tool that runs later. */
  uncounted(statement: N): N {
    return this.file.build.withComment(statement, 'istanbul ignore next -- @preserve');
  }

  declarations(): N[] {
    const functions = [
      ...this.getters,
      ...(this.used.has('live') ? [this.nodes.live()] : []),
      ...(this.used.has('begin') ? [this.nodes.begin(this.needsRuntime)] : []),
      this.nodes.connect(),
    ];
    return [
      ...this.variables.map((name) => this.file.build.variable(name)),
      ...functions.map((declaration) => this.uncounted(declaration)),
    ];
  }

  protected reader(): N {
    return this.refer('live');
  }

  private refer(helper: HelperName): N {
    return this.file.build.identifier(this.nameOf(helper));
  }

  private nameOf(helper: HelperName): string {
    this.used.add(helper);
    return this.file.sharedName(helper);
  }
}
