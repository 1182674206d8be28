import type ts from 'typescript';
import type { Role } from '../rewrite/front-end';
import { tagAround, type TsSite, type TypeScript } from './site';

export function roleOf(ts: TypeScript, site: TsSite): Role {
  const parent = site.parent?.node;
  const Kind = ts.SyntaxKind;
  switch (parent?.kind) {
    case Kind.CallExpression:
      return (parent as ts.CallExpression).expression === site.node ? 'callee' : 'value';
    case Kind.TaggedTemplateExpression:
    case Kind.Decorator:
      return 'callee';
    case Kind.ExportSpecifier:
    case Kind.ExportAssignment:
    case Kind.ImportEqualsDeclaration:
      return 'export';
    case Kind.QualifiedName:
      return site.parent?.parent?.node.kind === Kind.TypeReference ? 'verbatim' : 'export';
    case Kind.TypeReference:
      return 'verbatim';
    default:
      if (tagAround(ts, site)) return 'jsx-tag';
      return isWritten(ts, site) ? 'write' : isEnumConstant(ts, site) ? 'verbatim' : 'value';
  }
}

/** Once wrapped, such an initialiser would no longer be a constant. */
function isEnumConstant(ts: TypeScript, { parent, inEnum }: TsSite): boolean {
  if (!inEnum) return false;
  const Kind = ts.SyntaxKind;
  for (let around = parent; around; around = around.parent) {
    switch (around.node.kind) {
      case Kind.PropertyAccessExpression:
      case Kind.ElementAccessExpression:
      case Kind.BinaryExpression:
      case Kind.PrefixUnaryExpression:
      case Kind.ParenthesizedExpression:
      case Kind.TemplateExpression:
      case Kind.TemplateSpan:
        continue;
      default:
        return around.node.kind === Kind.EnumMember;
    }
  }
  return false;
}

export function isAssignment(ts: TypeScript, node: ts.Node): node is ts.BinaryExpression {
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment;
}

export function isIncrement(ts: TypeScript, node: ts.Node): boolean {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** TypeScript parses the pattern of an assignment as a literal, so only what is around it can tell. */
function isWritten(ts: TypeScript, site: TsSite): boolean {
  while (site.parent && mayBePattern(ts, site.parent.node, site.node)) site = site.parent;
  const parent = site.parent?.node;
  if (!parent) return false;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === site.node;
  if (isAssignment(ts, parent)) return parent.left === site.node;
  return isIncrement(ts, parent) || ts.isDeleteExpression(parent);
}

function mayBePattern(ts: TypeScript, parent: ts.Node, child: ts.Node): boolean {
  const Kind = ts.SyntaxKind;
  switch (parent.kind) {
    case Kind.ArrayLiteralExpression:
    case Kind.ObjectLiteralExpression:
    case Kind.SpreadElement:
    case Kind.SpreadAssignment:
      return true;
    case Kind.PropertyAssignment:
      return (parent as ts.PropertyAssignment).initializer === child;
    case Kind.ShorthandPropertyAssignment:
      return (parent as ts.ShorthandPropertyAssignment).name === child;
    default:
      return false;
  }
}
