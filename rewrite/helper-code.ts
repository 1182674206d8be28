import { CONTRACT, STATE_KEY, type CompiledFile, type FileFacts, type LoadedModule } from './contract';
import { RUNTIME_IS_MISSING } from './diagnostics';
import type { SourceFile } from './source-file';

type HelperName = 'state' | 'connect' | 'live' | 'begin';

/** What a test file calls even if it has no mocks of its own. */
const MARKS: (keyof CompiledFile)[] = [
  'title',
  'suite',
  'test',
  'concurrentTest',
  'hook',
  'afterEachHook',
  'aroundEachHook',
  'aroundAllHook',
  'end',
];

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
  private needsRuntime = true;

  constructor(private readonly file: SourceFile<N>) {}

  get hasReads(): boolean {
    return this.used.has('live');
  }

  /** `__live(value, name, specifier)`: what stands in for an export right now. */
  read(value: N, name: string, specifier?: string, holder?: N): N {
    const { build } = this.file;
    const args = [value, build.literal(name)];
    if (specifier !== undefined || holder) args.push(build.literal(specifier ?? ''));
    if (holder) args.push(holder);
    return build.at(build.call(this.refer('live'), args), value);
  }

  /** Takes a function, a receiver and arguments. The function's own `call` may be missing, or be something else. */
  invoke(): N {
    const { build } = this.file;
    return build.member(build.member(this.refer('live'), 'call'), 'call');
  }

  /** Edits run last, so the rules say beforehand that reads will come. */
  expectReads(): void {
    this.refer('live');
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
    return this.file.build.call(this.refer('begin'), [this.record(facts)]);
  }

  loaded(module: Fields<LoadedModule, N>): N {
    const { build } = this.file;
    const newList = build.assign(build.member(this.refer('state'), 'modules'), build.array([]));
    const list = build.or(build.member(this.connect(), 'modules'), newList);
    return this.uncounted(build.statement(build.call(build.member(list, 'push'), [this.record(module)])));
  }

  /** Keeps a statement out of the counts of a coverage tool that runs later. */
  uncounted(statement: N): N {
    return this.file.build.withComment(statement, 'istanbul ignore next -- @preserve');
  }

  declarations(): N[] {
    const functions = [
      ...this.getters,
      ...(this.used.has('live') ? [this.liveFunction()] : []),
      ...(this.used.has('begin') ? [this.beginFunction()] : []),
      this.connectFunction(),
    ];
    const variables = [this.nameOf('state'), ...this.variables].map((name) => this.file.build.variable(name));
    return [...variables, ...functions.map((declaration) => this.uncounted(declaration))];
  }

  private liveFunction(): N {
    const { build, host } = this.file;
    const id = build.identifier;
    const params = ['value', 'name', 'from', 'holder'];
    const args = ['value', 'name', 'holder', 'from'].map(id);
    if (host.filename !== undefined) args.push(build.literal(host.filename));
    // Not `||`: testing an object for truth takes V8 as long as all the rest of a read.
    const state = build.conditional(build.isUndefined(this.refer('state')), this.connect(), this.refer('state'));
    return build.functionDeclaration(this.nameOf('live'), params, [
      build.variable('read', build.member(state, 'read')),
      build.return(build.conditional(id('read'), build.call(id('read'), args), id('value'))),
    ]);
  }

  private beginFunction(): N {
    const { build } = this.file;
    const id = build.identifier;
    const missing = build.call(build.member(this.globalObject(), 'Error'), [build.literal(RUNTIME_IS_MISSING)]);
    const begun = build.call(id('begin'), [id('facts')]);
    const same = build.function(['value'], [build.return(id('value'))]);
    const noMarks = build.object(Object.fromEntries(MARKS.map((mark) => [mark, id('same')])));
    return build.functionDeclaration(
      this.nameOf('begin'),
      ['facts'],
      [
        build.variable('begin', build.member(this.connect(), 'beginFile')),
        ...(this.needsRuntime
          ? [build.throwUnless(id('begin'), missing), build.return(begun)]
          : [build.variable('same', same), build.return(build.conditional(id('begin'), begun, noMarks))]),
      ],
    );
  }

  private connectFunction(): N {
    const { build } = this.file;
    const slot = (): N => build.member(this.globalObject(), build.identifier('key'));
    const symbolFor = build.member(build.member(this.globalObject(), 'Symbol'), 'for');
    return build.functionDeclaration(
      this.nameOf('connect'),
      [],
      [
        build.variable('key', build.call(symbolFor, [build.literal(STATE_KEY)])),
        build.return(build.assign(this.refer('state'), build.or(slot(), build.assign(slot(), build.object({}))))),
      ],
    );
  }

  /** The helpers name no global but this one, as a file may bind `Symbol`. If it binds this one too, they name none. */
  private globalObject(): N {
    const { build, survey } = this.file;
    if (!survey.declarations.has('globalThis')) return build.identifier('globalThis');
    const functionConstructor = build.member(build.member(build.array([]), 'push'), 'constructor');
    return build.call(build.call(functionConstructor, [build.literal('return this')]), []);
  }

  private record(fields: Record<string, N | string | boolean | undefined>): N {
    const { build } = this.file;
    const properties: Record<string, N> = { contract: build.literal(CONTRACT) };
    for (const [key, value] of Object.entries(fields)) {
      if (value) properties[key] = typeof value === 'object' ? value : build.literal(value as string | true);
    }
    return build.object(properties);
  }

  private connect(): N {
    return this.file.build.call(this.refer('connect'), []);
  }

  private refer(helper: HelperName): N {
    return this.file.build.identifier(this.nameOf(helper));
  }

  private nameOf(helper: HelperName): string {
    this.used.add(helper);
    return this.file.sharedName(helper);
  }
}
