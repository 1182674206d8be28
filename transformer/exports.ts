import type ts from 'typescript';
import type { ExportStatement, Syntax } from '../rewrite/front-end';
import { readNameOf } from '../rewrite/sources';
import { keyOf } from './keys';
import { hasModifier, type TypeScript } from './site';

type Answer<Question extends 'membersOf' | 'definedBy'> = ReturnType<Syntax<ts.Node>[Question]>;

export function asExport(ts: TypeScript, node: ts.Node): ExportStatement | undefined {
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : asExportList(ts, node);
  const Kind = ts.SyntaxKind;
  const declares =
    (ts.isFunctionDeclaration(node) && node.body) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node);
  if (!declares || !hasModifier(ts, node, Kind.ExportKeyword) || hasModifier(ts, node, Kind.DeclareKeyword)) return;
  const { name } = node as ts.DeclarationStatement;
  const local = name && keyOf(ts, name);
  const exported = hasModifier(ts, node, Kind.DefaultKeyword) ? 'default' : local;
  return exported === undefined ? undefined : { source: undefined, names: [{ exported, local }] };
}

function asExportList(ts: TypeScript, { exportClause, moduleSpecifier }: ts.ExportDeclaration): ExportStatement {
  const source = moduleSpecifier && (moduleSpecifier as ts.StringLiteral).text;
  if (!exportClause) return { source, names: undefined };
  const textOf = (name: ts.Node): string => keyOf(ts, name) ?? '';
  if (!ts.isNamedExports(exportClause)) {
    return { source, names: [{ exported: textOf(exportClause.name), local: undefined }] };
  }
  const names = exportClause.elements
    .filter(({ isTypeOnly }) => !isTypeOnly)
    .map(({ name, propertyName = name }) => ({ exported: textOf(name), local: readNameOf(textOf(propertyName)) }));
  return { source, names };
}

export function membersOf(ts: TypeScript, node: ts.Node): Answer<'membersOf'> {
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.flatMap((property): NonNullable<Answer<'membersOf'>> => {
    if (ts.isSpreadAssignment(property)) return [{ key: undefined, value: property.expression }];
    const key = keyOf(ts, property.name);
    if (key === undefined || ts.isAccessor(property)) return [];
    if (ts.isPropertyAssignment(property)) return [{ key, value: property.initializer }];
    return [{ key, value: ts.isShorthandPropertyAssignment(property) ? property.name : property }];
  });
}

export function definedBy(ts: TypeScript, node: ts.Node): Answer<'definedBy'> {
  if (ts.isFunctionDeclaration(node) || ts.isArrowFunction(node)) return { innerName: undefined };
  if (!ts.isFunctionExpression(node) && !ts.isClassLike(node)) return undefined;
  return { innerName: node.name && ts.idText(node.name) };
}
