import type * as t from '@babel/types';
import { fieldsOf, own } from '../../babel-plugin/site';
import type { BabelSite } from '../../babel-plugin/site';
import type { Editor } from '../../rewrite/front-end';
import { babel } from '../compile/babel';
import type { NodePrinter, Parsed, Patch } from './node-printer';

/** The fields through which an expression starts the expression around it. */
const LEADING_FIELDS = new Set(['object', 'tag', 'expression', 'callee']);

function childOf(parent: BabelSite, node: t.Node, key: string, index?: number): BabelSite {
  const { depth, statement, inFunction, inEnum } = parent;
  return { node, parent, key, index, depth: depth + 1, statement, inFunction, inEnum };
}

/** Notes which places of a tree the front end edits, so that all the text between them can stay as it was written. */
export class EditLog {
  /** By the node that stood in the place. Each reads the tree once the edits are made. */
  private readonly places = new Map<t.Node, () => Patch[]>();
  private readonly lists = new Map<t.Node, () => Patch[]>();
  private readonly texts = new Map<number, Patch>();

  constructor(private readonly program: t.Program) {}

  watch(editor: Editor<t.Node>): Editor<t.Node> {
    return {
      replace: (site, change) => (this.noteExpression(own(site)), editor.replace(site, change)),
      replaceCall: (site, change) => (this.noteCall(own(site)), editor.replaceCall(site, change)),
      replaceJsxTag: (tag, variable, value) => (
        this.noteTag(own(tag), variable),
        editor.replaceJsxTag(tag, variable, value)
      ),
      setAsync: (site, isAsync) => (this.noteAsync(site.node as Parsed, isAsync), editor.setAsync(site, isAsync)),
      makeAssignable: (index) => (this.noteKeyword(index), editor.makeAssignable(index)),
      // These two change the list of statements, which is printed from the tree.
      replaceDefaultExport: editor.replaceDefaultExport,
      finish: editor.finish,
    };
  }

  renameImportCalls(name: string): void {
    babel.types().traverseFast(this.program, (node) => {
      if (node.type === 'ImportExpression' && !node.phase) this.noteText(node as Parsed, 'import'.length, name);
    });
  }

  patches(): Patch[] {
    const patches: Patch[] = [];
    for (const read of [...this.places.values(), ...this.lists.values()]) patches.push(...read());
    return patches.concat([...this.texts.values()]);
  }

  private noteExpression(site: BabelSite): void {
    const node = site.node as Parsed;
    const parent = site.parent?.node;
    if (!parent || this.places.has(node)) return;
    const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand;
    const { name } = node as t.Identifier;
    const followsNew = this.noteSurroundings(site);
    this.places.set(node, () => {
      const field = fieldsOf(parent)[site.key];
      const replacement = (Array.isArray(field) ? field[site.index ?? 0] : field) as t.Node | undefined;
      if (!replacement || replacement === node) return [];
      const write = (printer: NodePrinter): void => {
        if (replacement.type !== 'JSXExpressionContainer') printer.output.endWord();
        if (isShorthand) printer.output.write(parent.computed ? `["${name}"]: ` : `${name}: `);
        if (followsNew) printer.list('(', [replacement], ')');
        else printer.operand(replacement);
      };
      return [{ start: node.start, end: node.end, node, write }];
    });
  }

  /** A call cannot start just any expression. This puts a decorator in parentheses, and says if a `new` needs them. */
  private noteSurroundings(site: BabelSite): boolean {
    for (; site.parent && LEADING_FIELDS.has(site.key); site = site.parent) {
      const around = site.parent.node as Parsed;
      if (around.type === 'ParenthesizedExpression') break;
      if (around.type === 'NewExpression') return true;
      if (around.type !== 'Decorator') continue;
      const { start, end } = site.node as Parsed;
      const write = (printer: NodePrinter): void => {
        printer.output.write('@(');
        printer.copy(start, end);
        printer.output.write(')');
      };
      this.places.set(around, () => [{ start: around.start, end: around.end, node: around, write }]);
    }
    return false;
  }

  private noteCall(site: BabelSite): void {
    const call = site.node as Parsed<t.CallExpression>;
    const [callee, args] = [call.callee as Parsed, [...call.arguments]];
    this.noteExpression(childOf(site, callee, 'callee'));
    args.forEach((node, index) => this.noteExpression(childOf(site, node, 'arguments', index)));
    // With more or fewer arguments, the list is written anew. That patch covers those of the single arguments.
    const write = (printer: NodePrinter): void => printer.list(call.optional ? '?.(' : '(', call.arguments, ')');
    this.lists.set(call, () =>
      call.arguments.length === args.length ? [] : [{ start: callee.end, end: call.end, write }],
    );
  }

  private noteTag(tag: BabelSite, variable: string): void {
    let element = tag;
    while (element.node.type !== 'JSXElement' && element.parent) element = element.parent;
    this.noteExpression(element);
    const { openingElement, closingElement } = element.node as t.JSXElement;
    for (const each of closingElement ? [openingElement, closingElement] : [openingElement]) {
      let root = each.name;
      while (root.type === 'JSXMemberExpression') root = root.object;
      this.noteText(root as Parsed, (root as Parsed).end - (root as Parsed).start, variable);
    }
  }

  private noteKeyword(index: number): void {
    const statement = this.program.body[index];
    const declaration = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') return;
    const node = declaration as Parsed<t.VariableDeclaration>;
    // As wide as `const`, so that no column moves.
    this.noteText(node, node.kind.length, 'let  ');
  }

  private noteAsync(node: Parsed, isAsync: boolean): void {
    if (isAsync) this.noteText(node, 0, 'async ');
    else this.noteText(node, 'async'.length, '     ');
  }

  private noteText({ start }: Parsed, length: number, text: string): void {
    this.texts.set(start, { start, end: start + length, write: ({ output }) => output.write(text) });
  }
}
