import type * as t from '@babel/types';
import type { Builder, Site } from '../../../rewrite/front-end';
import { BUNDLED_MODULE, BUNDLED_READ } from '../../../rewrite/module-contract';
import type { SourceFile } from '../../../rewrite/source-file';
import { isParsed } from '../../print/node-printer';
import type { NodePrinter, Parsed, Patch } from '../../print/node-printer';
import type { Output } from '../../print/output';
import { printProgram } from '../../print/print-program';
import { CallLowering } from './calls';
import { ExportLowering, isErased } from './exports';
import { ImportLowering } from './imports';
import { textPatch } from './keywords';
import { FACTORY, IMPORTS } from './plan';
import type { FactoryPlan, FactorySettings } from './plan';
import { exposureOf } from './variables';

const UNCOUNTED = '/* istanbul ignore next -- @preserve */';

/**
 * Prints a file as a generator function that a table can run any number of times. It works on the tree that the rewrite
 * has parsed and surveyed, and adds its patches to those of the rewrite, so the file is read once and printed once.
 */
export class Lowering {
  private readonly patches: Patch[] = [];
  private readonly imports: ImportLowering;
  private readonly exports: ExportLowering;
  private readonly calls: CallLowering;
  private readonly builtReferences = new Set<t.Node>();
  private readonly commonjs: boolean;
  private hasBuiltAwait = false;
  private hasReads = false;

  /** To be made before the rewrite. */
  constructor(
    private readonly file: SourceFile<t.Node>,
    private readonly code: string,
    private readonly settings: FactorySettings,
  ) {
    this.imports = new ImportLowering(file, code, settings, this.patches);
    this.exports = new ExportLowering(file, code, this.imports, this.patches);
    this.calls = new CallLowering(file, settings, this.patches);
    this.commonjs = this.isCommonJs();
  }

  /** The file has TypeScript that means something only at the top level, so the host has to compile that first. */
  get needsPlainJavaScript(): boolean {
    return this.file.survey.statements.some((statement) => {
      const node = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
      return /^TS(?:ModuleDeclaration|ImportEqualsDeclaration|ExportAssignment)$/.test(node.type) && !isErased(node);
    });
  }

  /** Notes what the rewrite builds and no survey has seen: references to imported names, reads, and `await`. */
  watch(build: Builder<t.Node>): Builder<t.Node> {
    const reference = (site: Site<t.Node>): t.Node => {
      const node = build.reference(site);
      if (this.imports.isImported(site)) this.builtReferences.add(node);
      return node;
    };
    return Object.assign({}, build, {
      reference,
      identifier: (name: string) => ((this.hasReads ||= name === BUNDLED_READ), build.identifier(name)),
      await: (value: t.Node) => ((this.hasBuiltAwait = true), build.await(value)),
    });
  }

  print(program: t.Program, rewritePatches: Patch[]): { output: Output; plan: FactoryPlan } {
    const dropped = new Set<t.Node>(program.body.filter((statement) => !this.lower(statement)));
    for (const statement of dropped) {
      if (isParsed(statement)) this.patches.push(textPatch(statement.start, statement.end, ';'));
    }
    const { shape, variables } = this.exports.finish();
    const async = this.file.survey.hasTopLevelAwait || this.hasBuiltAwait;
    const { handOver, reader } = exposureOf(this.file, variables);
    const output = printProgram(
      this.code,
      this.file.survey.statements as Parsed[],
      program.body.filter((statement) => isParsed(statement) || !dropped.has(statement)),
      // Of two patches for one range the first applies, and the second applies inside it.
      [...rewritePatches, ...this.patches],
      {
        opening: this.opening(program, async, handOver),
        writeBuilt: (node, printer) => this.writeBuilt(node, printer),
      },
    );
    output.write(reader ? `${UNCOUNTED} ${reader}\n}\n` : '}\n');
    const flags = { commonjs: this.commonjs || undefined, async: async || undefined };
    const nodeInterop = this.settings.isEsModule || undefined;
    const requests = [...this.imports.requests, ...this.calls.requests];
    const isScript = this.commonjs && !this.file.survey.hasModuleSyntax;
    return { output, plan: { shape: { nodeInterop, ...shape, ...flags }, requests, isScript } };
  }

  /** Returns whether the statement is still printed. */
  private lower(statement: t.Statement): boolean {
    switch (statement.type) {
      case 'ImportDeclaration':
        this.imports.lower(statement);
        return false;
      case 'ExportAllDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportNamedDeclaration':
        return this.exports.lower(statement);
      default:
        return !isErased(statement);
    }
  }

  private opening(program: t.Program, async: boolean, handOver: string): string {
    const { survey, syntax, host } = this.file;
    // Only a `var` may share its name with a parameter.
    const clashes = (site: Site<t.Node>): boolean =>
      syntax.isTopLevel(site) && (site.parent?.parent?.node as t.VariableDeclaration | undefined)?.kind !== 'var';
    const unlessDeclared = (name: string): string =>
      survey.declarations.get(name)?.some(clashes) ? `__spyswap_${name}` : name;
    const parameters = [BUNDLED_MODULE, IMPORTS, ...(this.commonjs ? ['module', 'exports'].map(unlessDeclared) : [])];
    const isStrict = !this.commonjs || program.directives.some(({ value }) => value.value === 'use strict');
    const { copies } = this.imports;
    return [
      `${async ? 'async ' : ''}function* ${FACTORY}(${parameters.join(', ')}) {`,
      isStrict ? '"use strict";' : '',
      handOver,
      this.hasReads ? `const ${BUNDLED_READ} = ${BUNDLED_MODULE}.readFor(${JSON.stringify(host.filename)});` : '',
      'yield;',
      copies.length > 0 ? `var ${copies.join(', ')};` : '',
      program.interpreter ? '//' : '',
    ].join(' ');
  }

  private writeBuilt(node: t.Node, printer: NodePrinter): boolean {
    if (node.type === 'CallExpression') return this.calls.writeBuilt(node, printer);
    const read = this.builtReferences.has(node) ? this.imports.readOf((node as t.Identifier).name) : undefined;
    if (read !== undefined) printer.output.write(read);
    return read !== undefined;
  }

  /** As in the bundlers, a file may have import statements and still export through `module.exports`. */
  private isCommonJs(): boolean {
    const { file } = this;
    const { statements, hasModuleSyntax, hasTopLevelAwait } = file.survey;
    if (this.settings.isEsModule || hasTopLevelAwait) return false;
    if (!hasModuleSyntax) return true;
    if (statements.some(({ type }) => type.startsWith('Export'))) return false;
    return ['module', 'exports'].some((name) => file.usesOf(name, undefined).some((site) => file.memberOn(site)));
  }
}
