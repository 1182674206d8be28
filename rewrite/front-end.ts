import type { HoistMode, ResolvedOptions } from './options';
import type { MockFolders } from './runner-mocks/mock-folders';

/**
 * What a compiler must provide for the rules in this folder to run on its tree. `N` is its node type.
 * A front end answers questions on syntax, builds nodes and applies edits; it decides nothing.
 */
export interface FrontEnd<N> {
  survey: Survey<N>;
  syntax: Syntax<N>;
  build: Builder<N>;
  edit: Editor<N>;
  /** Asks the compiler's scope information which declaration an identifier refers to. */
  lookUp(site: Site<N>): 'top-level' | N | undefined;
}

export interface Host {
  /** The path to show, if the file has one. */
  filename: string | undefined;
  options: ResolvedOptions;
  /** The host goes on to turn this file's imports and exports into CommonJS. */
  commonjs: boolean;
  /** In doing so it leaves each `require` where the import stood, as TypeScript does. */
  requiresInPlace: boolean;
  /** How the host makes a namespace of what it requires, if it does not go by `__esModule`. */
  interop?: 'node' | 'none';
  defaultHoist: HoistMode;
  /** The host goes on to drop the imports that are not read as values. */
  elidesImports: boolean;
  /** The patterns of the option `isolate` match the file. */
  isolated: boolean;
  /** The host is known to load a module at any point of the file, in the way that `defaultHoist` names. */
  loadsLate?: boolean;
  /** It goes on to make CommonJS of the file, and leaves `import()` as it is. */
  keepsImportCalls?: boolean;
  /** It compiles the calls of an imported `createRequire` itself, and drops the import, as webpack does. */
  compilesCreateRequire?: boolean;
  /** The line of each `Spy.replaceModule` by its specifier, where another compiler may have moved them. */
  savedLines?: Record<string, number>;
  /** Set by a plugin that links the modules: `factories` if it lowers each to a function, so that it can have copies. */
  bundling?: 'static' | 'factories';
  /** The runner that loads the output itself, where that is known. `jest` is Jest's CommonJS. */
  runner?: 'jest' | 'jest-esm' | 'vitest';
  /** Given with the option `runnerMocks`. */
  mockFolders?: MockFolders;
}

/** A node in its place. Neither compiler has parent links that survive other plugins. */
export interface Site<N> {
  node: N;
  parent: Site<N> | undefined;
  depth: number;
  /** The index of the top-level statement that holds it. */
  statement: number;
  inFunction: boolean;
  inEnum?: boolean;
}

/** The result of one walk over a file. Type positions are left out. */
export interface Survey<N> {
  statements: readonly N[];
  references: Map<string, Site<N>[]>;
  declarations: Map<string, Site<N>[]>;
  importCalls: Site<N>[];
  /** Each `await`, also that of a loop or a `using`. */
  awaits: Site<N>[];
  asyncFunctions: Site<N>[];
  /** The expression of `export default <expression>`. */
  defaultExport?: Site<N>;
  /** References to required or dynamically imported exports, noted before other plugins lowered their declarations. */
  notedReads?: Map<Site<N>, { name: string; source: string | undefined }>;
  hasModuleSyntax: boolean;
  hasExports: boolean;
  hasTopLevelAwait: boolean;
  /** JSX and decorators, from which a compiler may derive references that the source does not show. */
  hasImplicitReferences: boolean;
  /** It holds the key of the state object: it has been compiled, or it is the runtime. */
  hasStateKey: boolean;
}

export interface ImportStatement {
  source: string;
  bindings: { local: string; imported: string }[];
  /** `require` for TypeScript's `import a = require()`. */
  route: 'static' | 'require';
  /** No braces and no names: `import './a'`. */
  bare: boolean;
  /** It has attributes, a phase, or a name that `readNameOf` has changed, and so cannot be deferred. */
  special: boolean;
}

export interface ExportStatement {
  source: string | undefined;
  /** Absent for `export *`. With a `source`, `local` is the name in that module, and absent for its namespace. */
  names: { exported: string; local: string | undefined }[] | undefined;
}

export interface Declarator<N> {
  init: N | undefined;
  /** `key` is absent for a plain name, and is the property for a name in an object pattern. */
  names: { local: N; key?: string }[];
  /** The pattern also binds names that `names` leaves out. */
  partial: boolean;
}

export type NodeKind =
  | 'function'
  | 'await'
  | 'expression-statement'
  | 'directive'
  | 'object'
  | 'property'
  | 'spread'
  /** A literal primitive. */
  | 'literal'
  /** A template or the result of an operator: a primitive for certain. */
  | 'computed-primitive'
  /** An array, class, regular expression, JSX element or `new`: no primitive for certain. */
  | 'instance'
  | 'other';

/**
 * How an expression is used. A `callee` also passes a receiver: it is called, a template's tag or a decorator.
 * A `verbatim` name is read by a compiler, which must find it as written: in an enum's constant, or a decorated type.
 */
export type Role = 'write' | 'callee' | 'jsx-tag' | 'export' | 'verbatim' | 'value';

export interface Syntax<N> {
  kindOf(node: N): NodeKind;
  roleOf(site: Site<N>): Role;
  nameOf(node: N): string | undefined;
  stringOf(node: N): string | undefined;
  /** The expression inside parentheses or a type assertion. */
  wrappedBy(node: N): N | undefined;
  asCall(node: N): { callee: N; args: readonly N[]; optional: boolean } | undefined;
  /** The arguments of `import()`. */
  asImportCall(node: N): readonly N[] | undefined;
  /** `name` is absent if the key is computed and no string literal. */
  asMember(node: N): { object: N; name: string | undefined; optional: boolean } | undefined;
  asAssignment(node: N): { target: N; value: N } | undefined;
  /** Of a function that is written in place. */
  parameterCount(node: N): number | undefined;
  /** A function of any kind. `firstParameter` is absent if that is no plain name. */
  asFunction(node: N): { isAsync: boolean; firstParameter: string | undefined } | undefined;
  asDeclarator(node: N): Declarator<N> | undefined;
  asObject(node: N): Map<string, N> | undefined;
  /** The members of an object literal whose keys are plain to see. A spread has no key. */
  membersOf(node: N): { key: string | undefined; value: N }[] | undefined;
  /** For a function or a class. `innerName` is one that only its own body sees. */
  definedBy(node: N): { innerName: string | undefined } | undefined;
  isGetter(node: N): boolean;
  /** The callee of `new`. */
  constructedBy(node: N): N | undefined;
  /** Nothing for exported variables and for `export default <expression>`, which the survey has. */
  asExport(statement: N): ExportStatement | undefined;
  /** Nothing for a type-only import. */
  asImport(statement: N): ImportStatement | undefined;
  /** TypeScript's `import local = root.a.name` or `import local = root`, from a reference that may be its root. */
  aliasFrom(root: Site<N>): { local: N; name: string | undefined } | undefined;
  /** The `B` of a type `a.B`, from its `a`. Only where the compiler derives values from types. */
  qualifiedBy?(root: Site<N>): string | undefined;
  /** Whether a declared name stands directly in the top-level scope. */
  isTopLevel(declaration: Site<N>): boolean;
  /** The `var`, `let` or `const` behind a name of the top-level scope, which a `var` may declare in a block. */
  asVariable(declaration: Site<N>): { constant: boolean; exported: boolean; init: N | undefined } | undefined;
  /** Both count from 1. */
  positionOf(node: N): { line: number; column: number } | undefined;
}

/** Builds ES5 syntax, apart from imports and `await`: under Babel no other plugin visits the new nodes. */
export interface Builder<N> {
  identifier(name: string): N;
  /** A further reference to the variable at `site`, which the compiler still knows as that variable. */
  reference(site: Site<N>): N;
  literal(value: string | number | boolean): N;
  array(items: N[]): N;
  object(properties: Record<string, N>): N;
  member(object: N, key: string | N): N;
  call(callee: N, args: N[]): N;
  assign(target: N, value: N): N;
  or(left: N, right: N): N;
  /** `typeof name === 'undefined'`. */
  isUndeclared(name: string): N;
  importMeta(): N;
  conditional(test: N, whenTrue: N, whenFalse: N): N;
  await(value: N): N;
  /** `hint` becomes a comment ahead of the specifier. */
  importCall(source: string, hint: string, attributes?: Record<string, string>): N;
  requireCall(source: string): N;
  function(params: string[], body: N[]): N;
  functionDeclaration(name: string, params: string[], body: N[]): N;
  variable(name: string, init?: N): N;
  statement(expression: N): N;
  return(value: N): N;
  throwUnless(test: N, error: N): N;
  importDeclaration(source: string, namespace?: string, attributes?: Record<string, string>): N;
  exportAsDefault(local: string): N;
  withComment(node: N, comment: string): N;
  /** Maps `node` to the source position of `original`. */
  at(node: N, original: N): N;
}

/** A statement, the index of one of the file's own, or a function that builds one when the edits are made. */
export type Placed<N> = N | number | (() => N);

/** Edits are applied together by `finish`, innermost first: each callback sees the edits inside its node. */
export interface Editor<N> {
  replace(site: Site<N>, change: (node: N) => N): void;
  /** Changes the callee and the arguments of a call. */
  replaceCall(site: Site<N>, change: (callee: N, args: N[]) => { callee: N; args: N[] }): void;
  /** Turns `<Tag />` into `(variable = value, <variable />)`. */
  replaceJsxTag(tag: Site<N>, variable: string, value: N): void;
  /** Changes the expression that the compiler derives from a decorated type. Only TypeScript's own emit has one. */
  replaceMetadata?(type: Site<N>, change: (node: N) => N): void;
  /** Adds or removes the `async` of a function expression or an arrow. */
  setAsync(site: Site<N>, isAsync: boolean): void;
  /** Turns the `const` of a top-level statement into `let`. */
  makeAssignable(statement: number): void;
  /** Turns `export default value` into `var variable = value`. */
  replaceDefaultExport(value: Site<N>, declare: (value: N) => N): void;
  /** Gives the file these statements. A number stands for the edited statement with that index. */
  finish(statements: Placed<N>[]): void;
}
