import type * as t from '@babel/types';
import { STATE_KEY } from '../rewrite/contract';
import type { Survey } from '../rewrite/front-end';
import { addTo, noteAwait } from '../rewrite/source-file';
import { isNotedSpecifier, notedRead } from './notes';
import { fieldsOf, patternAround, type BabelSite, type Types } from './site';

const TYPE_FIELDS = new Set([
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeParameters',
  'superTypeArguments',
  'implements',
  'predicate',
]);

const TYPE_STATEMENT =
  /^(?:TS(?:Interface|TypeAlias|NamespaceExport|Declare|IndexSig)|Declare|Interface|TypeAlias|Opaque)/;

/** Fields whose identifier names no variable, unless it is computed. */
const NAME_FIELDS = new Set(['key', 'property', 'label', 'meta', 'imported', 'exported']);

const FUNCTION = /^(?:(?:Arrow)?Function(?:Expression|Declaration)|ObjectMethod|ClassBody|TSModuleBlock)$/;

/**
 * Walks the raw tree, with a stack of its own: Babel's traversal would cost more than the rest of the plugin together,
 * and would overflow on a deep tree that the host has accepted.
 */
export function surveyProgram(program: t.Program, types: Types): Survey<t.Node> {
  const survey: Survey<t.Node> = {
    statements: [...program.body],
    references: new Map(),
    declarations: new Map(),
    importCalls: [],
    notedReads: new Map(),
    awaits: [],
    asyncFunctions: [],
    hasModuleSyntax: false,
    hasExports: false,
    hasTopLevelAwait: false,
    hasImplicitReferences: false,
    hasStateKey: false,
  };
  const root: BabelSite = {
    node: program,
    parent: undefined,
    key: '',
    index: 0,
    depth: 0,
    statement: 0,
    inFunction: false,
  };
  const stack = [root];
  for (let site = stack.pop(); site; site = stack.pop()) {
    if (visit(site, survey)) pushChildren(site, types.VISITOR_KEYS[site.node.type] ?? [], stack);
  }
  return survey;
}

/** In reverse, so that they come off the stack in the order of the source. */
function pushChildren(parent: BabelSite, keys: readonly string[], stack: BabelSite[]): void {
  const fields = fieldsOf(parent.node);
  const depth = parent.depth + 1;
  const inFunction = parent.inFunction || FUNCTION.test(parent.node.type);
  const inEnum = parent.inEnum || parent.node.type === 'TSEnumMember';
  for (let k = keys.length - 1; k >= 0; k--) {
    const key = keys[k] as string;
    const child = fields[key];
    if (!child || TYPE_FIELDS.has(key)) continue;
    if (!Array.isArray(child)) {
      // The name of a function declaration belongs to the scope around it.
      const isOuter = key === 'id' && parent.node.type === 'FunctionDeclaration';
      const { statement } = parent;
      stack.push({
        node: child,
        parent,
        key,
        index: undefined,
        depth,
        statement,
        inFunction: isOuter ? parent.inFunction : inFunction,
        inEnum,
      });
      continue;
    }
    for (let index = child.length - 1; index >= 0; index--) {
      const node = child[index];
      const statement = depth === 1 ? index : parent.statement;
      if (node) stack.push({ node, parent, key, index, depth, statement, inFunction, inEnum });
    }
  }
}

/** Returns whether to go on to the node's children. */
function visit(site: BabelSite, survey: Survey<t.Node>): boolean {
  const { node } = site;
  switch (node.type) {
    case 'Identifier':
      visitIdentifier(site, node, survey);
      return Boolean(node.decorators);
    case 'MemberExpression':
    case 'BlockStatement':
      return true;
    case 'StringLiteral':
      survey.hasStateKey ||= node.value === STATE_KEY && site.key === 'arguments';
      return false;
    case 'CallExpression':
      if (node.callee.type === 'Import' || isNotedSpecifier(node)) survey.importCalls.push(site);
      return !isNotedSpecifier(node);
    case 'ImportExpression':
      if (!node.phase) survey.importCalls.push(site);
      return true;
    case 'JSXIdentifier':
      if (isComponentTag(site, node.name)) addReference(site, node, survey);
      return false;
    case 'JSXClosingElement':
    case 'PrivateName':
      return false;
    case 'JSXElement':
    case 'JSXFragment':
    case 'Decorator':
      return (survey.hasImplicitReferences = true);
    case 'AwaitExpression':
    case 'ForOfStatement':
      if (node.type === 'AwaitExpression' || node.await) noteAwait(survey, site);
      return true;
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      if (node.async) survey.asyncFunctions.push(site);
      return true;
    case 'VariableDeclaration':
      if (node.kind === 'await using') noteAwait(survey, site);
      return !isType(node);
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
    case 'TSExportAssignment':
    case 'TSImportEqualsDeclaration':
      return visitModuleStatement(site, survey);
    default:
      return !isType(node);
  }
}

function visitModuleStatement(site: BabelSite, survey: Survey<t.Node>): boolean {
  const { node } = site;
  if (site.depth > 1) return !isType(node);
  survey.hasModuleSyntax ||= !node.type.startsWith('TS');
  if (isType(node)) return false;
  if (node.type === 'ExportNamedDeclaration') {
    survey.hasExports ||= node.declaration ? !isType(node.declaration) : node.specifiers.some((one) => !isType(one));
    return !node.source;
  }
  if (node.type === 'ExportDefaultDeclaration' && !/Declaration$|^TSDeclare/.test(node.declaration.type)) {
    survey.defaultExport = {
      ...site,
      node: node.declaration,
      parent: site,
      depth: 2,
      key: 'declaration',
      index: undefined,
    } as BabelSite;
  }
  survey.hasExports ||= !node.type.includes('Import');
  return true;
}

function visitIdentifier(site: BabelSite, node: t.Identifier, survey: Survey<t.Node>): void {
  const parent = site.parent?.node;
  if (!parent || (NAME_FIELDS.has(site.key) && !('computed' in parent && parent.computed))) return;
  if (parent.type === 'TSQualifiedName' && site.key === 'right') return;
  if (isDeclared(site)) addTo(survey.declarations, node.name, site);
  else addReference(site, node, survey);
}

function addReference(site: BabelSite, node: t.Identifier | t.JSXIdentifier, survey: Survey<t.Node>): void {
  addTo(survey.references, node.name, site);
  const imported = notedRead(node);
  if (imported !== undefined) survey.notedReads?.set(site, imported);
}

function isDeclared(site: BabelSite): boolean {
  const { key, parent } = patternAround(site);
  return (
    key === 'id' || key === 'params' || key === 'param' || (key === 'local' && parent?.node.type !== 'ExportSpecifier')
  );
}

function isComponentTag({ key, parent }: BabelSite, name: string): boolean {
  if (parent?.node.type === 'JSXMemberExpression') return key === 'object' && name !== 'this';
  return parent?.node.type === 'JSXOpeningElement' && !/^[a-z]|-/.test(name);
}

export function isType(node: t.Node): boolean {
  const { declare, importKind, exportKind } = node as { declare?: boolean; importKind?: string; exportKind?: string };
  return declare === true || /^type/.test(importKind ?? exportKind ?? '') || TYPE_STATEMENT.test(node.type);
}
