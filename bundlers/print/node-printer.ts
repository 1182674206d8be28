import type * as t from '@babel/types';
import { babel } from '../compile/babel';
import { firstIndex } from './binary-search';
import type { Output } from './output';

/** A range of the source that is written anew. `node` is the one that stood there. */
export interface Patch {
  start: number;
  end: number;
  node?: t.Node;
  write(printer: NodePrinter): void;
}

/** Gets the first look at each node that the rewrite built, and says whether it has written it. */
export type BuiltWriter = (node: t.Node, printer: NodePrinter) => boolean;

/** A node that the parser made, as opposed to one that the rewrite built. */
export type Parsed<Node = t.Node> = Node & { start: number; end: number; loc: t.SourceLocation };

export function isParsed(node: t.Node): node is Parsed {
  return typeof node.start === 'number';
}

/** The expressions that need no parentheses as an operand or a callee. */
const TIGHT =
  /^(?:Identifier|Import|\w+Literal|(?:Member|Call|Array|Parenthesized|Import)Expression|JSXExpressionC\w+)$/;

/** Writes a parsed node as its own text with the patches in it, and the few kinds of node that the rewrite builds. */
export class NodePrinter {
  private readonly patches: Patch[];

  constructor(
    readonly output: Output,
    patches: Patch[],
    private readonly writeBuilt?: BuiltWriter,
  ) {
    this.patches = patches.toSorted((a, b) => a.start - b.start || b.end - a.end);
  }

  /** `self` is a node whose own patch is being written, and so does not apply. */
  copy(start: number, end: number, self?: t.Node): void {
    const { output, patches } = this;
    let done = start;
    for (let index = firstIndex(patches, (patch) => patch.start >= start); ; index++) {
      const patch = patches[index];
      if (!patch || patch.start >= end) break;
      if (patch.start < done || patch.end > end || (self && patch.node === self)) continue;
      output.copy(done, patch.start);
      output.standingFor(patch.start, () => patch.write(this));
      done = patch.end;
    }
    output.copy(done, end);
  }

  node(node: t.Node): void {
    if (isParsed(node)) return this.copy(node.start, node.end, node);
    node.leadingComments?.forEach(({ value }) => this.output.write(`/*${value}*/ `));
    if (node.loc) this.output.standingFor(node.loc.start.index, () => this.built(node));
    else this.built(node);
  }

  operand(node: t.Node): void {
    if (node.type === 'Identifier' || TIGHT.test(node.type)) this.node(node);
    else this.sequence('(', node, ')');
  }

  /** Nodes between commas. A line break is harmless there, so each that was parsed goes down to its own line. */
  list(open: string, nodes: readonly (t.Node | null)[], close: string): void {
    this.output.write(open);
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (index > 0) this.output.write(', ');
      if (node && isParsed(node)) this.output.goDownTo(node.loc.start.line);
      if (node) this.node(node);
    }
    this.output.write(close);
  }

  private sequence(...parts: (string | t.Node)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.output.write(part);
      else this.node(part);
    }
  }

  private built(node: t.Node): void {
    if (this.writeBuilt?.(node, this)) return;
    switch (node.type) {
      case 'Identifier':
        return this.output.write(node.name);
      case 'Import':
        return this.output.write('import');
      case 'MetaProperty':
        return this.sequence(node.meta, '.', node.property);
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return this.output.write(JSON.stringify(node.value));
      case 'CallExpression':
        this.operand(node.callee);
        return this.list('(', node.arguments, ')');
      case 'MemberExpression':
        this.operand(node.object);
        return node.computed ? this.sequence('[', node.property, ']') : this.sequence('.', node.property);
      case 'ArrayExpression':
        return this.list('[', node.elements, ']');
      case 'ObjectExpression':
        return this.list('{ ', node.properties, ' }');
      case 'ObjectProperty':
      case 'ImportAttribute':
        return this.sequence(node.key, ': ', node.value);
      case 'SequenceExpression':
        return this.list('(', node.expressions, ')');
      case 'ParenthesizedExpression':
        return this.sequence('(', node.expression, ')');
      case 'JSXExpressionContainer':
        return this.sequence('{', node.expression, '}');
      case 'AssignmentExpression':
        return this.sequence(node.left, ` ${node.operator} `, node.right);
      case 'BinaryExpression':
      case 'LogicalExpression':
        this.operand(node.left);
        this.output.write(` ${node.operator} `);
        return this.operand(node.right);
      case 'ConditionalExpression':
        this.operand(node.test);
        return this.sequence(' ? ', node.consequent, ' : ', node.alternate);
      case 'AwaitExpression':
      case 'UnaryExpression':
        this.output.write(node.type === 'AwaitExpression' ? 'await ' : `${node.operator} `);
        return this.operand(node.argument);
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        this.list(`${node.async ? 'async ' : ''}function ${node.id?.name ?? ''}(`, node.params, ') ');
        return this.node(node.body);
      default:
        return this.builtStatement(node);
    }
  }

  private builtStatement(node: t.Node): void {
    switch (node.type) {
      case 'BlockStatement':
        this.output.write('{');
        for (const statement of node.body) this.sequence(' ', statement);
        return this.output.write(' }');
      case 'ExpressionStatement':
        return this.sequence(node.expression, ';');
      case 'ReturnStatement':
      case 'ThrowStatement':
        return this.sequence(node.type === 'ReturnStatement' ? 'return ' : 'throw ', node.argument ?? '', ';');
      case 'IfStatement':
        this.sequence('if (', node.test, ') ', node.consequent);
        return node.alternate ? this.sequence(' else ', node.alternate) : undefined;
      case 'VariableDeclaration':
        return this.list(`${node.kind} `, node.declarations, ';');
      case 'VariableDeclarator':
        this.node(node.id);
        return node.init ? this.list(' = ', [node.init], '') : undefined;
      case 'ImportDeclaration':
        this.list('import ', node.specifiers, node.specifiers.length > 0 ? ' from ' : '');
        this.node(node.source);
        return node.attributes?.length ? this.list(' with { ', node.attributes, ' };') : this.output.write(';');
      case 'ImportNamespaceSpecifier':
        return this.sequence('* as ', node.local);
      case 'ExportNamedDeclaration':
        return this.list('export { ', node.specifiers, ' };');
      case 'ExportSpecifier':
        return this.sequence(node.local, ' as ', node.exported);
      default:
        return this.output.write(babel.generator().generate(node, { concise: true, comments: false }).code);
    }
  }
}
