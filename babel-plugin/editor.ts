import type * as t from '@babel/types';
import type { Editor } from '../rewrite/front-end';
import { fieldsOf, own, type BabelSite, type Types } from './site';

interface Edit {
  site: BabelSite;
  change(node: t.Node): t.Node;
}

/** Edits the raw tree in place. Nothing is queued, so no other plugin visits the new nodes. */
export function createEditor(program: t.Program, types: Types): Editor<t.Node> {
  const edits: Edit[] = [];
  const replace: Editor<t.Node>['replace'] = (site, change) => void edits.push({ site: own(site), change });
  return {
    replace,
    replaceCall: (site, change) =>
      replace(site, (node) => {
        const call = node as t.CallExpression;
        const { callee, args } = change(call.callee, call.arguments);
        return Object.assign(call, { callee, arguments: args });
      }),
    replaceJsxTag(tag, variable, value) {
      let element = own(tag);
      while (element.node.type !== 'JSXElement' && element.parent) element = element.parent;
      const inJsx = /^JSX(?:Element|Fragment|Attribute)$/.test(element.parent?.node.type ?? '');
      replace(element, (node) => {
        const { openingElement, closingElement } = node as t.JSXElement;
        for (const each of [openingElement, closingElement]) if (each) renameRoot(each.name, variable);
        const assignment = types.assignmentExpression('=', types.identifier(variable), value as t.Expression);
        const sequence = types.sequenceExpression([assignment, node as t.JSXElement]);
        // The generator adds no parentheses inside braces, and TypeScript wants them there.
        return inJsx ? types.jsxExpressionContainer(types.parenthesizedExpression(sequence)) : sequence;
      });
    },
    setAsync: ({ node }, async) => void Object.assign(node, { async }),
    makeAssignable(index) {
      const statement = program.body[index];
      const declaration = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (declaration?.type === 'VariableDeclaration') declaration.kind = 'let';
    },
    replaceDefaultExport(value, declare) {
      if (value.parent) replace(value.parent, (node) => declare((node as t.ExportDefaultDeclaration).declaration));
    },
    finish(statements) {
      for (const edit of edits.sort((a, b) => b.site.depth - a.site.depth)) apply(edit);
      rearrange(
        program,
        statements.map((each) => (typeof each === 'function' ? each() : each)),
      );
    },
  };
}

function apply({ site, change }: Edit): void {
  if (!site.parent) return;
  const parent = site.parent.node;
  const fields = fieldsOf(parent);
  const container = (site.index === undefined ? fields : fields[site.key]) as Record<string | number, t.Node>;
  const slot = site.index ?? site.key;
  const current = container[slot] as t.Node;
  if (parent.type === 'ObjectProperty' && parent.shorthand) expandShorthand(parent);
  container[slot] = change(current);
}

function expandShorthand(property: t.ObjectProperty): void {
  property.shorthand = false;
  if (property.extra) property.extra.shorthand = false;
  // Written out, this key would set the prototype.
  if (property.key.type === 'Identifier' && property.key.name === '__proto__') {
    property.key = { type: 'StringLiteral', value: '__proto__' };
    property.computed = true;
  }
}

function renameRoot(name: t.JSXOpeningElement['name'], variable: string): void {
  while (name.type === 'JSXMemberExpression') name = name.object;
  if (name.type === 'JSXIdentifier') name.name = variable;
}

function rearrange(program: t.Program, statements: (t.Node | number)[]): void {
  const [first] = program.body;
  const body = statements.map((each) => (typeof each === 'number' ? program.body[each] : each) as t.Statement);
  // Pragmas and licences head the file, whichever statement comes first.
  if (first?.leadingComments && body[0] && body[0] !== first) {
    body[0].leadingComments = [...first.leadingComments, ...(body[0].leadingComments ?? [])];
    first.leadingComments = null;
  }
  // If the CommonJS transform has run already, Babel would lift its `require` calls back above the mocks.
  const moved = statements.some((each, index) => typeof each === 'number' && each !== index);
  if (moved) {
    const hoistOf = (statement: t.Statement): { _blockHoist?: number } => statement as never;
    const lifted = body.findLastIndex((statement) => hoistOf(statement)._blockHoist === 3);
    for (const statement of body.slice(0, lifted + 1)) hoistOf(statement)._blockHoist = 3;
  }
  // The same array: Babel's paths hold on to it.
  program.body.length = 0;
  for (const statement of body) program.body.push(statement);
}
