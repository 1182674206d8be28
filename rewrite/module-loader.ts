import type { Binding } from './bindings';
import { WHOLE_MODULE } from './contract';
import type { ImportStatement } from './front-end';
import type { SourceFile } from './source-file';
import { nameHintFor, namesPackage, needsNoDeferring } from './sources';
import type { MockCall } from './spy-calls';
import type { StatementKinds } from './statement-kinds';

type Named = Pick<MockCall<never>, 'specifier' | 'attributes'>;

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
    /** It has private modules or replaces one, so nothing that it imports may load ahead of its scope. */
    readonly ownsModules: boolean,
    private readonly kinds: StatementKinds<N>,
  ) {
    const { host, survey } = file;
    const isScript = !survey.hasModuleSyntax && !survey.hasTopLevelAwait;
    // Such a host runs a script as an ES module, and only its `import()` knows of private modules.
    const becomesModule =
      ownsModules && host.loadsLate && host.defaultHoist === 'await' && !survey.references.has('require');
    // With `runnerMocks` a `require()` is rewritten where it would pass the mocks by, and a bundle loads scripts at once.
    const runsAsModule = host.options.runnerMocks && host.runner !== undefined && host.runner !== 'jest';
    const isBundled = host.options.runnerMocks && host.bundling === 'factories';
    this.isCommonJs = host.commonjs || (isScript && !runsAsModule && (isBundled || !becomesModule));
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

  /**
   * The statements that give `variable` what a mock call gets in place of its specifier. A module that only a test mocks
   * loads in a way that can fail without failing the file, where the host has one.
   */
  loadMocked(variable: string, mock: Named, when: 'anywhere' | 'first' | 'under mocks', isForTest: boolean): N[] {
    const { build, host } = this.file;
    const { specifier, attributes } = mock;
    const name = build.literal(specifier);
    const declare = (method: string, ...args: N[]): N[] => [
      build.variable(variable, this.callFile(method, [name, ...args])),
    ];
    if (this.isCommonJs) return declare('required', this.lazily(this.require(specifier)));
    const reloads = !attributes && (this.reloads === 'yes' || (this.reloads === 'if awaiting' && this.awaits));
    const reload = reloads ? [this.lazily(this.import(specifier))] : [];
    const mayFail = isForTest && host.loadsLate === true && ![...this.kinds.loads.values()].includes(specifier);
    const mayWait = !attributes && (when !== 'anywhere' || mayFail);
    if (mayWait && this.awaits) return declare('imported', this.awaitImport(specifier, true), ...reload);
    if (mayWait && this.loadsThroughHost) return declare('importedBy', this.lazily(this.fromHost(specifier)));
    // A bundler may resolve `require` to another build of a package than the one that the code under test imports.
    const isSource = !namesPackage(specifier) && !needsNoDeferring(specifier);
    if (mayWait && mayFail && isSource) return declare('importedBy', this.lazily(this.interop(specifier)));
    if (!mayWait || !(this.ownsModules || (when === 'under mocks' && isSource))) {
      return declare('imported', this.namespaceOf(specifier, attributes), ...reload);
    }
    this.required.push(specifier);
    const namespace = this.file.freshName(nameHintFor(specifier));
    return [build.variable(namespace, this.interop(specifier)), ...declare('imported', build.identifier(namespace))];
  }

  /** Hands a call of `Spy.replaceModule` a request in place of its specifier. A file that can wait does so for the host. */
  replace({ site, specifier, attributes }: MockCall<N>): void {
    const { build, edit, host, syntax } = this.file;
    const saved = host.savedLines && Object.hasOwn(host.savedLines, specifier) ? host.savedLines[specifier] : undefined;
    const line = build.literal(saved ?? syntax.positionOf(site.node)?.line ?? 0);
    const module = this.callFile('replacing', [this.request(specifier, attributes), line]);
    edit.replaceCall(site, (callee, [, ...args]) => ({ callee, args: [module, ...args] }));
    if (this.awaits) edit.replace(site, (call) => build.member(this.waitFor(call), build.literal(0)));
  }

  /** The statement after which the mocks of set-up files reach the file's own copies. */
  followSetUp(): N {
    const { build } = this.file;
    const call = this.callFile('followSetUp', [build.literal(this.awaits)]);
    return build.statement(this.awaits ? this.waitFor(call) : call);
  }

  /** A `ModuleRequest`. Webpack's host only reads which module the `import()` names. */
  request(specifier: string, attributes?: Record<string, string>): N {
    const { build, host } = this.file;
    const requires = this.isCommonJs || (!this.awaits && host.bundling === 'factories');
    return build.object({
      specifier: build.literal(specifier),
      load: this.lazily(requires ? this.require(specifier) : this.import(specifier, attributes)),
      ...(this.awaits && { awaits: build.literal(true) }),
    });
  }

  /** The statements that take the place of an import. */
  defer(statement: number, { source, bindings: names }: ImportStatement, bindings: Binding<N>[]): N[] {
    const { build, survey } = this.file;
    const original = survey.statements[statement] as N;
    const isRequired = !this.awaits && !this.loadsThroughHost;
    if (isRequired && !this.isCommonJs) this.required.push(source);
    const module = isRequired
      ? this.require(source)
      : this.awaits
        ? this.awaitImport(source, false)
        : this.fromHost(source);
    if (names.length === 0) return [build.at(build.statement(module), original)];

    const variable = this.file.freshName(`${nameHintFor(source)}Import`);
    this.deferred.set(statement, variable);
    const copies = bindings
      .filter((binding) => survey.hasImplicitReferences || survey.references.has('eval') || this.keepsName(binding))
      .map(({ local, imported }) => {
        const namespace = build.identifier(variable);
        return build.variable(local, imported === WHOLE_MODULE ? namespace : build.member(namespace, imported));
      });
    const namespace = isRequired ? this.withInterop(module) : module;
    return [build.at(build.variable(variable, namespace), original), ...copies];
  }

  callFile(method: string, args: N[]): N {
    const { build } = this.file;
    return build.call(build.member(build.identifier(this.fileVariable), method), args);
  }

  /** An ES module that cannot wait has no `require()` that would know of its copies, unless a plugin lowers it. */
  private get loadsThroughHost(): boolean {
    return this.ownsModules && !this.awaits && !this.isCommonJs && this.file.host.bundling !== 'factories';
  }

  private fromHost(source: string): N {
    return this.callFile('load', [this.request(source)]);
  }

  private interop(source: string): N {
    return this.callFile('interop', [this.require(source)]);
  }

  private lazily(value: N): N {
    const { build } = this.file;
    return build.function([], [build.return(value)]);
  }

  /** A top-level `await`, during which other files may run. */
  waitFor(...args: N[]): N {
    return this.callFile('resume', [this.file.build.await(this.callFile('pause', args))]);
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
    return this.waitFor(this.import(source), ...(mocked ? [this.file.build.literal(source)] : []));
  }

  // In a chunk of its own the module would arrive after Karma, which does not wait for its entries, has started.
  private import(source: string, attributes?: Record<string, string>): N {
    return this.file.build.importCall(source, 'webpackMode: "eager"', attributes);
  }

  private require(source: string): N {
    this.usesRequire = true;
    return this.file.build.requireCall(source);
  }
}
