import type { ModuleLoader } from './module-loader';
import type { LaterMock } from './private-modules';
import type { SourceFile } from './source-file';
import { nameHintFor } from './sources';
import type { MockCall } from './spy-calls';

/** Where a mocked module loads: at any time, ahead of all mocks, or at this very point. */
export type LoadTime = 'anywhere' | 'first' | 'under mocks';

/** The variables that hold a file's mocked modules. Each mock call gets one in place of its specifier. */
export class MockedModules<N> {
  private readonly variables = new Map<string, string>();
  private readonly done = new Set<MockCall<N>>();

  constructor(
    private readonly file: SourceFile<N>,
    private readonly loader: ModuleLoader<N>,
    /** The file may be a set-up file, whose mocks have to find each test file's copy of their module. */
    private readonly locates: boolean,
  ) {}

  get specifiers(): string[] {
    return [...this.variables.keys()];
  }

  /** The statements that load those modules which have no variable yet. */
  load(mocks: readonly MockCall<N>[], when: LoadTime): N[] {
    const { build, edit } = this.file;
    return mocks.flatMap((mock) => {
      if (this.done.has(mock)) return [];
      this.done.add(mock);
      const statements = this.declare(mock, when, mock.site.inFunction).map((each) =>
        build.at(each, mock.specifierNode),
      );
      const module = (): N => this.variableFor(mock.specifier);
      edit.replaceCall(mock.site, (callee, [, ...args]) => ({ callee, args: [module(), ...args] }));
      return statements;
    });
  }

  /** The statements that put stand-ins in place for a mock that a suite or a test will declare. */
  expect({ specifier, names, areComponents }: LaterMock): N[] {
    const { build } = this.file;
    const statements = this.declare({ specifier, attributes: undefined }, 'under mocks', true);
    const list = build.array(names.map((name) => build.literal(name)));
    const args = [this.variableFor(specifier), list, build.literal(areComponents)];
    return [...statements, build.statement(this.loader.callFile('expectMock', args))];
  }

  private variableFor(specifier: string): N {
    return this.file.build.identifier(this.variables.get(specifier) as string);
  }

  private declare(mock: Pick<MockCall<N>, 'specifier' | 'attributes'>, when: LoadTime, isForTest: boolean): N[] {
    const { file, loader } = this;
    const { specifier } = mock;
    if (this.variables.has(specifier)) return [];
    const variable = file.freshName(`${nameHintFor(specifier)}Mock`);
    this.variables.set(specifier, variable);
    const statements = loader.loadMocked(variable, mock, when, isForTest);
    if (!this.locates || isForTest || mock.attributes) return statements;
    const located = loader.callFile('locate', [this.variableFor(specifier), loader.request(specifier)]);
    return [...statements, file.build.statement(located)];
  }
}
