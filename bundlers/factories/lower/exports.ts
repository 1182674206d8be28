import { basename } from 'node:path';
import type * as t from '@babel/types';
import { own, patternAround } from '../../../babel-plugin/site';
import type { ModuleShape, Reexport } from '../../../rewrite/bundle-contract';
import type { Site } from '../../../rewrite/front-end';
import { BUNDLED_MODULE } from '../../../rewrite/module-contract';
import type { SourceFile } from '../../../rewrite/source-file';
import { babel } from '../../compile/babel';
import { isParsed } from '../../print/node-printer';
import type { Parsed, Patch } from '../../print/node-printer';
import { isTypeOnly, nameOf } from './imports';
import type { ImportLowering } from './imports';
import { keywordIn, textPatch } from './keywords';

type Export = t.ExportNamedDeclaration | t.ExportDefaultDeclaration | t.ExportAllDeclaration;

/** What exists only for the type checker. Some of it is allowed only at the top level, so none of it is kept. */
export function isErased(node: t.Node): boolean {
  const { declare } = node as { declare?: boolean };
  return declare === true || /^TS(?:Interface|TypeAlias|NamespaceExport|DeclareFunction)/.test(node.type);
}

/** Takes the `export` off declarations, and notes which variable or link is behind each exported name. */
export class ExportLowering {
  /** By exported name. */
  private readonly locals = new Map<string, string>();
  private readonly reexports: Reexport[] = [];
  private readonly stars: number[] = [];
  /** The assignments to top-level variables, which have to be found before the rewrite. */
  private readonly writes = new Map<string, Site<t.Node>[]>();
  private readonly announced = new Set<t.Node>();

  constructor(
    private readonly file: SourceFile<t.Node>,
    private readonly code: string,
    private readonly imports: ImportLowering,
    private readonly patches: Patch[],
  ) {
    for (const name of file.survey.statements.flatMap(assignableExports)) {
      const isWrite = (site: Site<t.Node>): boolean =>
        file.syntax.roleOf(file.outer(site)) === 'write' && file.variableOf(site, name) === name;
      this.writes.set(name, file.survey.references.get(name)?.filter(isWrite) ?? []);
    }
  }

  /** Returns whether any of the statement's text stays. */
  lower(statement: Export): boolean {
    if (isTypeOnly(statement)) return false;
    if (statement.type === 'ExportAllDeclaration') {
      this.stars.push(this.imports.link(statement, false));
      return false;
    }
    const { declaration } = statement;
    if (declaration && isErased(declaration)) return false;
    if (statement.type === 'ExportDefaultDeclaration') return this.lowerDefault(statement as Parsed<typeof statement>);
    if (!declaration) {
      this.lowerList(statement);
      return false;
    }
    for (const name of declaredBy(declaration)) this.locals.set(name, name);
    this.patches.push(textPatch(...keywordIn(this.code, statement as Parsed, declaration, 'export'), ''));
    return true;
  }

  /** To be called when all statements are lowered, since an import may follow the export that names it. */
  finish(): { shape: ModuleShape; variables: string[] } {
    const { reexports, stars, locals } = this;
    for (const [name, local] of locals) {
      const from = this.imports.names.get(local);
      if (from) reexports.push(from.imported === undefined ? [name, from.link] : [name, from.link, from.imported]);
      if (from) locals.delete(name);
    }
    for (const local of new Set(locals.values())) this.writes.get(local)?.forEach((site) => this.announce(site));
    const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);
    return {
      shape: { names: unlessEmpty([...locals.keys()]), reexports: unlessEmpty(reexports), stars: unlessEmpty(stars) },
      variables: [...locals.values()],
    };
  }

  private lowerList(statement: t.ExportNamedDeclaration): void {
    const { elidesImports } = this.file.host;
    const specifiers = statement.specifiers.filter((specifier) => !isTypeOnly(specifier));
    if (!statement.source) {
      for (const { local, exported } of specifiers as t.ExportSpecifier[]) {
        const isValue = !elidesImports || !isParsed(statement) || this.file.survey.declarations.has(local.name);
        if (isValue) this.locals.set(nameOf(exported), local.name);
      }
    } else if (specifiers.length > 0 || !elidesImports) {
      const isWhole = specifiers.some(({ type }) => type === 'ExportNamespaceSpecifier');
      const link = this.imports.link(statement, isWhole);
      for (const each of specifiers) {
        const name = nameOf(each.exported);
        this.reexports.push(each.type === 'ExportSpecifier' ? [name, link, nameOf(each.local)] : [name, link]);
      }
    }
  }

  private lowerDefault(statement: Parsed<t.ExportDefaultDeclaration>): boolean {
    const { declaration } = statement;
    if (declaration.type === 'Identifier' && this.namesType(declaration.name)) return false;
    const rangeOf = (word: string): [number, number] => keywordIn(this.code, statement, declaration, word);
    const [[start], [, end]] = [rangeOf('export'), rangeOf('default')];
    const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
    const name = (isDeclaration && declaration.id?.name) || this.nameForDefault();
    this.locals.set('default', name);
    this.patches.push(textPatch(start, end, isDeclaration ? '' : `var ${name} =`));
    if (isDeclaration && !declaration.id) {
      const word = declaration.type === 'ClassDeclaration' ? 'class' : declaration.generator ? '*' : 'function';
      this.patches.push(textPatch(...rangeOf(word), `${word} ${name}`));
    }
    return true;
  }

  private namesType(name: string): boolean {
    const { statements, declarations } = this.file.survey;
    const declares = (node: t.Node): boolean => {
      if (node.type === 'ImportDeclaration') return node.specifiers.some(({ local }) => local.name === name);
      if (node.type === 'ExportNamedDeclaration') return !!node.declaration && declares(node.declaration);
      return (
        (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') && node.id.name === name
      );
    };
    return !declarations.has(name) && statements.some(declares);
  }

  /** The one that esbuild and Rolldown choose, since a function or a class shows it as its `name`. */
  private nameForDefault(): string {
    const { references, declarations } = this.file.survey;
    const path = (this.file.host.filename ?? '').replace(/\.\w+$/, '').replace(/(?<=.)\/index$/, '');
    const name = `${basename(path).replace(/^\d+/, '').replace(/\W+/g, '_')}_default`;
    return references.has(name) || declarations.has(name) ? this.file.freshName(name) : name;
  }

  /** Importers that are not compiled hold copies of the exports, which have to be told of an assignment. */
  private announce(write: Site<t.Node>): void {
    const node = patternAround(own(this.file.outer(write))).parent?.node as Parsed | undefined;
    if (node?.type !== 'AssignmentExpression' && node?.type !== 'UpdateExpression') return;
    const { start, end } = node;
    if (this.announced.has(node)) return;
    this.announced.add(node);
    const patch: Patch['write'] = (printer) => {
      printer.output.endWord();
      printer.output.write(`${BUNDLED_MODULE}.changed(`);
      printer.copy(start, end, node);
      printer.output.write(')');
    };
    this.patches.push({ start, end, node, write: patch });
  }
}

function declaredBy(declaration: t.Node): string[] {
  if (declaration.type !== 'VariableDeclaration') return [((declaration as t.Class).id as t.Identifier).name];
  return declaration.declarations.flatMap(({ id }) =>
    id.type === 'Identifier' ? [id.name] : Object.keys(babel.types().getBindingIdentifiers(id)),
  );
}

function assignableExports(statement: t.Node): string[] {
  if (statement.type !== 'ExportNamedDeclaration' || statement.source) return [];
  const { declaration, specifiers } = statement;
  if (!declaration) return (specifiers as t.ExportSpecifier[]).map(({ local }) => local.name);
  return declaration.type === 'VariableDeclaration' && declaration.kind !== 'const' ? declaredBy(declaration) : [];
}
