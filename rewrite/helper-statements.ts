import { CONTRACT, STATE_KEY, type CompiledFile } from './contract';
import { RUNTIME_IS_MISSING } from './diagnostics';
import type { Builder } from './front-end';

export type HelperName = 'connect' | 'live' | 'begin';

/** What the helpers depend on in their file. */
export interface Surroundings {
  nameOf(helper: HelperName): string;
  filename: string | undefined;
  /** The file has a variable called `globalThis`. */
  hidesGlobal: boolean;
}

/** A flag that is false or absent is left out. */
type FieldValues<N> = Record<string, N | string | boolean | undefined>;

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

/** The code of the helpers. */
export class HelperStatements<N> {
  constructor(
    private readonly build: Builder<N>,
    private readonly file: Surroundings,
  ) {}

  live(): N {
    const { build, file } = this;
    const id = build.identifier;
    const params = ['value', 'name', 'from', 'holder'];
    const args = ['value', 'name', 'holder', 'from'].map(id);
    if (file.filename !== undefined) args.push(build.literal(file.filename));
    const state = build.or(this.state(), this.connected());
    return build.functionDeclaration(file.nameOf('live'), params, [
      build.variable('read', build.member(state, 'read')),
      build.return(build.conditional(id('read'), build.call(id('read'), args), id('value'))),
    ]);
  }

  begin(needsRuntime: boolean): N {
    const { build } = this;
    const id = build.identifier;
    const missing = build.call(build.member(this.globalObject(), 'Error'), [build.literal(RUNTIME_IS_MISSING)]);
    const begun = build.call(id('begin'), [id('facts')]);
    const same = build.function(['value'], [build.return(id('value'))]);
    const noMarks = build.object(Object.fromEntries(MARKS.map((mark) => [mark, id('same')])));
    return build.functionDeclaration(
      this.file.nameOf('begin'),
      ['facts'],
      [
        build.variable('begin', build.member(this.connected(), 'beginFile')),
        ...(needsRuntime
          ? [build.throwUnless(id('begin'), missing), build.return(begun)]
          : [build.variable('same', same), build.return(build.conditional(id('begin'), begun, noMarks))]),
      ],
    );
  }

  connect(): N {
    const { build } = this;
    const slot = (): N => build.member(this.globalObject(), build.identifier('key'));
    const symbolFor = build.member(build.member(this.globalObject(), 'Symbol'), 'for');
    const found = build.or(slot(), build.assign(slot(), build.object({})));
    return build.functionDeclaration(
      this.file.nameOf('connect'),
      [],
      [
        build.variable('key', build.call(symbolFor, [build.literal(STATE_KEY)])),
        build.return(build.or(this.state(), build.assign(this.state(), found))),
      ],
    );
  }

  /** Tells the runtime that the file has loaded. */
  announcement(fields: FieldValues<N>): N {
    const { build } = this;
    const newList = build.assign(build.member(this.state(), 'modules'), build.array([]));
    const list = build.or(build.member(this.connected(), 'modules'), newList);
    return build.statement(build.call(build.member(list, 'push'), [this.record(fields)]));
  }

  record(fields: FieldValues<N>): N {
    const { build } = this;
    const properties: Record<string, N> = { contract: build.literal(CONTRACT) };
    for (const [key, value] of Object.entries(fields)) {
      if (value) properties[key] = typeof value === 'object' ? value : build.literal(value as string | true);
    }
    return build.object(properties);
  }

  /** The helpers name no global but this one, as a file may bind `Symbol`. If it binds this one too, they name none. */
  private globalObject(): N {
    const { build } = this;
    if (!this.file.hidesGlobal) return build.identifier('globalThis');
    const functionConstructor = build.member(build.member(build.array([]), 'push'), 'constructor');
    return build.call(build.call(functionConstructor, [build.literal('return this')]), []);
  }

  /**
   * A member of a function that is written once is a constant to V8, as a variable is not. So while nothing has been
   * mocked, optimised code has nothing left of a read.
   */
  private state(): N {
    return this.build.member(this.refer('connect'), '__state');
  }

  private connected(): N {
    return this.build.call(this.refer('connect'), []);
  }

  private refer(helper: HelperName): N {
    return this.build.identifier(this.file.nameOf(helper));
  }
}
