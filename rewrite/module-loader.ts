import type { Binding } from './bindings';
import { WHOLE_MODULE } from './contract';
import type { ImportStatement } from './front-end';
import type { SourceFile } from './source-file';
import { nameHintFor, namesPackage, needsNoDeferring } from './sources';
import type { MockCall } from './spy-calls';

/** Builds the statements with which a test file loads a module at a chosen point, rather than up front. */
export class ModuleLoader<N> {
  /** The namespace variable of each import statement that has been deferred. */
  readonly deferred = new Map<number, string>();
  /** The specifiers of ES imports that became `require()` in a file that stays an ES module. */
  readonly required: string[] = [];
  /** Imports that the file gains. */
  readonly addedImports: N[] = [];
  /** `require` is a plain function here, and nothing needs interop with a bundler. */
  readonly isCommonJs: boolean;
  readonly awaits: boolean;
  usesRequire = false;

  constructor(
    private readonly file: SourceFile<N>,
    private readonly fileVariable: string,
    /** Whether to import mocked modules again. A bundle without `import()` must not gain one for a mere chance. */
    private readonly reloads: 'yes' | 'if awaiting' | 'no',
  ) {
    const { host, survey } = file;
    this.isCommonJs = host.commonjs || (!survey.hasModuleSyntax && !survey.hasTopLevelAwait);
    this.awaits = !this.isCommonJs && (host.options.hoist ?? host.defaultHoist) === 'await';
  }

  /** An expression for the namespace of a module that may load up front. */
  namespaceOf(source: string, attributes?: Record<string, string>): N {
    const { build } = this.file;
    if (this.isCommonJs) return this.require(source);
    const name = this.file.freshName(`${nameHintFor(source)}Module`);
    this.addedImports.push(build.importDeclaration(source, name, attributes));
    return build.identifier(name);
  }

  /** A statement that loads a module for its effect alone. */
  loadForEffect(source: string): N {
    const { build } = this.file;
    return this.isCommonJs ? build.statement(this.require(source)) : build.importDeclaration(source);
  }

  /** What a mock call gets in place of its specifier. `inOrder` asks for a load at this very point. */
  mockedModule({ specifier, attributes }: MockCall<N>, inOrder: boolean): N {
    const { build } = this.file;
    const name = build.literal(specifier);
    const lazily = (load: N): N => build.function([], [build.return(load)]);
    if (this.isCommonJs) return this.callFile('required', [name, lazily(this.require(specifier))]);
    // A bundler may resolve `require` to another build of a package than the one that the code under test imports.
    const canWait = inOrder && this.awaits && !attributes;
    const namespace = canWait ? this.awaitImport(specifier, true) : this.namespaceOf(specifier, attributes);
    const reloads = this.reloads === 'yes' || (this.reloads === 'if awaiting' && this.awaits);
    const reload = reloads && !attributes ? [lazily(this.import(specifier))] : [];
    return this.callFile('imported', [name, namespace, ...reload]);
  }

  /**
   * The statements that give `variable` a module whose mock comes later. The module must load under the mocks at the top
   * of the file, as all code under test does, which without `await` takes a deferred import.
   */
  loadUnderMocks(variable: string, mock: MockCall<N>): N[] | undefined {
    const { build } = this.file;
    const { specifier, attributes } = mock;
    if (this.awaits || this.isCommonJs || attributes || namesPackage(specifier) || needsNoDeferring(specifier)) return;
    this.required.push(specifier);
    const namespace = this.file.freshName(nameHintFor(specifier));
    return [
      build.variable(namespace, this.callFile('interop', [this.require(specifier)])),
      build.variable(variable, this.callFile('imported', [build.literal(specifier), build.identifier(namespace)])),
    ].map((statement) => build.at(statement, mock.specifierNode));
  }

  /** The statements that take the place of an import. */
  defer(statement: number, { source, bindings: names }: ImportStatement, bindings: Binding<N>[]): N[] {
    const { build, survey } = this.file;
    const original = survey.statements[statement] as N;
    if (!this.awaits && !this.isCommonJs) this.required.push(source);
    const module = this.awaits ? this.awaitImport(source, false) : this.require(source);
    if (names.length === 0) return [build.at(build.statement(module), original)];

    const variable = this.file.freshName(`${nameHintFor(source)}Import`);
    this.deferred.set(statement, variable);
    const copies = bindings
      .filter((binding) => survey.hasImplicitReferences || survey.references.has('eval') || this.keepsName(binding))
      .map(({ local, imported }) => {
        const namespace = build.identifier(variable);
        return build.variable(local, imported === WHOLE_MODULE ? namespace : build.member(namespace, imported));
      });
    const namespace = this.awaits ? module : this.withInterop(module);
    return [build.at(build.variable(variable, namespace), original), ...copies];
  }

  callFile(method: string, args: N[]): N {
    const { build } = this.file;
    return build.call(build.member(build.identifier(this.fileVariable), method), args);
  }

  private withInterop(exports: N): N {
    const { build, host } = this.file;
    if (host.interop === 'none') return exports;
    return this.callFile('interop', host.interop === 'node' ? [exports, build.literal(true)] : [exports]);
  }

  private keepsName({ uses }: Binding<N>): boolean {
    return uses.some((site) => ['export', 'verbatim'].includes(this.file.syntax.roleOf(this.file.outer(site))));
  }

  // The `import()` stays directly under its `await`: that is how Rollup knows to keep chunks from waiting on each other.
  private awaitImport(source: string, mocked: boolean): N {
    const { build } = this.file;
    const pending = this.callFile('pause', [this.import(source), ...(mocked ? [build.literal(source)] : [])]);
    return this.callFile('resume', [build.await(pending)]);
  }

  // In a chunk of its own the module would arrive after Karma, which does not wait for its entries, has started.
  private import(source: string): N {
    return this.file.build.importCall(source, 'webpackMode: "eager"');
  }

  private require(source: string): N {
    this.usesRequire = true;
    return this.file.build.requireCall(source);
  }
}
