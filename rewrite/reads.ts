import type { Binding, Imports, Load } from './bindings';
import { INNER_NAME, PENDING_MODULE, WHOLE_MODULE } from './contract';
import type { Site } from './front-end';
import type { HelperCode } from './helper-code';
import type { SourceFile } from './source-file';
import { isLeftAlone, nameHintFor, providesSpy, readNameOf } from './sources';
import { specifierNodesOf, type SpyUsage } from './spy-calls';
import { SpyTargets } from './spy-targets';

/** What the layout of a test file means for its reads. */
export interface TestFileReads<N> {
  usage: SpyUsage<N>;
  fileVariable: string;
  /** The variable that holds the namespace of each import statement that has been deferred. */
  deferred: Map<number, string>;
}

/** One way to get at an export. `value` maps the node as written to the expression that yields it. */
interface Reading<N> {
  name: string;
  source?: string;
  value(node: N): N;
  holder?: () => N;
}

const asWritten = <N>(node: N): N => node;

/** Routes every read of an import through the helper. */
export class ReadRewriter<N> {
  private readonly done = new Set<Site<N>>();
  private readonly tagVariables = new Map<string, string>();
  private readonly holderVariables = new Map<Site<N>, string>();
  private readonly spyTargets: SpyTargets<N> | undefined;
  private readonly specifiers: Set<N>;

  constructor(
    private readonly file: SourceFile<N>,
    private readonly helper: HelperCode<N>,
    private readonly test: TestFileReads<N> | undefined,
  ) {
    this.spyTargets = test && new SpyTargets(file, test.usage, test.fileVariable);
    this.specifiers = specifierNodesOf(test?.usage);
  }

  rewrite({ bindings, loads }: Imports<N>, selfCalls: Site<N>[]): void {
    for (const load of loads) this.rewriteLoad(load);
    const wholes = this.wholeModuleBindings(bindings);
    for (const binding of bindings) this.rewriteBinding(binding, wholes.get(binding.source));
    for (const [site, noted] of this.file.survey.notedReads ?? []) {
      if (!this.done.has(site)) this.rewriteUse(site, { ...noted, value: asWritten }, true);
    }
    for (const site of selfCalls) {
      if (!this.done.has(site)) this.rewriteUse(site, { name: INNER_NAME, value: asWritten }, true);
    }
  }

  /**
   * Where a file also has a default or namespace import of a CommonJS module, Babel reads the named ones from a copy.
   * That import then is their way back to the module.
   */
  private wholeModuleBindings(bindings: Binding<N>[]): Map<string | undefined, () => N> {
    const { build, host, survey, syntax } = this.file;
    const wholes = new Map<string | undefined, () => N>();
    if (!host.commonjs || host.requiresInPlace) return wholes;
    for (const { source, imported, local, route, statement } of bindings) {
      const declarations = survey.declarations.get(local) ?? [];
      const declaration = declarations.find((site) => syntax.isTopLevel(site));
      const isWhole = route === 'static' && (imported === 'default' || imported === WHOLE_MODULE);
      if (!isWhole || !declaration || this.test?.deferred.has(statement)) continue;
      const reference = (): N => build.reference(declaration);
      wholes.set(source, declarations.length > 1 ? this.helper.fromTopLevel(local, reference()) : reference);
    }
    return wholes;
  }

  private rewriteBinding(binding: Binding<N>, whole: (() => N) | undefined): void {
    if (!isSwappable(binding, this.file)) return;
    const { build } = this.file;
    const { imported: name, route, source } = binding;
    const namespace = route === 'static' ? this.test?.deferred.get(binding.statement) : undefined;
    if (namespace === undefined && isCompiledByHost(binding, this.file)) return;
    const value = (node: N): N => {
      if (namespace === undefined) return node;
      const module = build.identifier(namespace);
      return build.at(name === WHOLE_MODULE ? module : build.member(module, name), node);
    };
    const isCopy = whole && route === 'static' && name !== 'default' && name !== WHOLE_MODULE;
    const reading = { name, source, value, holder: isCopy ? whole : this.holderOf(binding) };
    for (const site of binding.uses) this.rewriteUse(site, reading, route !== 'require');
  }

  /** A copy of a primitive cannot follow its export, so its reads also pass the module that it came from. */
  private holderOf({ copiedFrom: module, source, uses }: Binding<N>): (() => N) | undefined {
    if (!module || module.inFunction || uses.length === 0) return undefined;
    const { build, edit } = this.file;
    const variable = this.holderVariables.get(module) ?? this.helper.variable(`${nameHintFor(source ?? '')}Exports`);
    if (!this.holderVariables.has(module)) {
      this.holderVariables.set(module, variable);
      edit.replace(module, (node) => build.assign(build.identifier(variable), node));
    }
    return () => build.identifier(variable);
  }

  private rewriteLoad({ site, source, route, module, bound }: Load<N>): void {
    const { file } = this;
    if ((source !== undefined && isLeftAlone(source)) || this.specifiers.has(site.node)) return;
    if (file.isStatement(site)) return;
    if (route === 'require') {
      // Around any interop helper: Babel's would copy a mock out of a view, and keep it when the mock has ended.
      if (!bound) this.rewriteUse(module ?? site, { name: WHOLE_MODULE, source, value: asWritten }, false);
      return;
    }
    // `vi.mock(import('./a'))` is a specifier too.
    const call = file.callWith(site);
    if (call && /^(?:vi|vitest|jest)\./.test(file.dottedName(call.callee) ?? '')) return;
    this.helper.expectReads();
    file.edit.replace(site, (node) => this.helper.read(node, PENDING_MODULE, source));
  }

  private rewriteUse(site: Site<N>, reading: Reading<N>, isEsModule: boolean): void {
    const { file, helper } = this;
    const { edit } = file;
    const { name, source, value, holder } = reading;
    this.done.add(site);
    const role = file.syntax.roleOf(file.outer(site));
    if (role === 'write' || role === 'export') return;
    if (role === 'verbatim') return this.rewriteMetadata(site, reading);
    if (role === 'jsx-tag') return this.rewriteTag(site, reading);
    if (this.isExportedWhole(site)) return edit.replace(site, value);
    if (name === WHOLE_MODULE && this.spyTargets?.has(site)) edit.replace(site, value);
    else {
      helper.expectReads();
      const isDone = name === WHOLE_MODULE && this.rewriteMember(site, reading);
      if (!isDone) edit.replace(site, (node) => helper.read(value(node), name, source, holder?.()));
    }
    this.spyTargets?.mark(site, name, source, isEsModule);
  }

  /** A container that builds a class from the types of its parameters must get their mocks. */
  private rewriteMetadata(site: Site<N>, { name, source }: Reading<N>): void {
    const { file, helper } = this;
    if (site.inEnum || !file.edit.replaceMetadata) return;
    const exported = name === WHOLE_MODULE ? file.syntax.qualifiedBy?.(site) : name;
    if (exported === undefined) return;
    helper.expectReads();
    file.edit.replaceMetadata(site, (node) => helper.read(node, exported, source));
  }

  /**
   * Reads `module.name` as one export, which needs no view of the module and lets bundlers see the access.
   * A method call needs the module as its receiver, and is left to the view.
   */
  private rewriteMember(site: Site<N>, { value, source }: Reading<N>): boolean {
    const { file, helper } = this;
    const { build, edit, syntax } = file;
    const member = file.memberOn(site);
    if (!member) return false;
    const { name } = member;
    const role = syntax.roleOf(file.outer(member.site));
    if (role === 'write') {
      edit.replace(site, value);
      return true;
    }
    if (name === undefined || member.optional) return false;
    const module = syntax.nameOf(site.node) === undefined ? undefined : () => value(build.reference(site));
    if (role === 'callee') {
      // Webpack gives a CommonJS module its `default` only where the access is written out.
      const call = name === 'default' && module ? file.callOn(member.site) : undefined;
      if (!call || call.optional || !module) return false;
      edit.replaceCall(call.site, (callee, args) => ({ callee: helper.invoke(), args: [callee, module(), ...args] }));
    }
    edit.replace(site, value);
    // Babel's namespace of a CommonJS module is a copy, whose primitives do not follow the module either.
    edit.replace(member.site, (node) =>
      helper.read(node, readNameOf(name), source, file.host.commonjs ? module?.() : undefined),
    );
    return true;
  }

  /** A tag cannot be a call. It is evaluated ahead of the props, so a variable can be set just before it. */
  private rewriteTag(site: Site<N>, { name, source, value, holder }: Reading<N>): void {
    const { build, edit, syntax } = this.file;
    const local = syntax.nameOf(site.node) ?? 'Tag';
    const variable = this.tagVariables.get(local) ?? this.helper.variable(`${local}Tag`);
    this.tagVariables.set(local, variable);
    edit.replaceJsxTag(site, variable, this.helper.read(value(build.reference(site)), name, source, holder?.()));
  }

  /** `module.exports = imported` re-exports: importers see the same value, and swap it themselves. */
  private isExportedWhole(site: Site<N>): boolean {
    const { node, parent } = this.file.outer(site);
    const assignment = parent && this.file.syntax.asAssignment(parent.node);
    return assignment?.value === node && this.file.dottedName(assignment.target) === 'module.exports';
  }
}

/** The host must find each use as it was written. */
export function isCompiledByHost<N>({ source, imported, route }: Binding<N>, { host }: SourceFile<N>): boolean {
  const isCreateRequire = imported === 'createRequire' && route === 'static' && /^(?:node:)?module$/.test(source ?? '');
  return isCreateRequire && host.compilesCreateRequire === true;
}

export function isSwappable<N>({ source, imported }: Binding<N>, { host }: SourceFile<N>): boolean {
  return source === undefined || !(isLeftAlone(source) || (imported === 'Spy' && providesSpy(source, host.options)));
}
