import type * as t from '@babel/types';
import type { ExportStatement, Syntax } from '../rewrite/front-end';
import { readNameOf } from '../rewrite/sources';
import { keyOf } from './keys';
import { isType } from './survey';

export function asExport(node: t.Node): ExportStatement | undefined {
  if (!node.type.startsWith('Export') || isType(node)) return undefined;
  if (node.type === 'ExportAllDeclaration') return { source: node.source.value, names: undefined };
  const { declaration, specifiers = [], source } = node as t.ExportNamedDeclaration;
  if (!declaration) return { source: source?.value, names: specifiers.filter((one) => !isType(one)).map(namesOf) };
  if (!/^(?:Function|Class|TSEnum|TSModule)Declaration$/.test(declaration.type) || isType(declaration)) return;
  const local = (declaration as t.FunctionDeclaration).id?.name;
  const exported = node.type === 'ExportDefaultDeclaration' ? 'default' : local;
  return exported === undefined ? undefined : { source: undefined, names: [{ exported, local }] };
}

function namesOf(specifier: t.ExportNamedDeclaration['specifiers'][0]): NonNullable<ExportStatement['names']>[0] {
  const exported = keyOf(specifier.exported, false) ?? '';
  if (specifier.type === 'ExportNamespaceSpecifier') return { exported, local: undefined };
  const local = specifier.type === 'ExportSpecifier' ? keyOf(specifier.local, false) : 'default';
  return { exported, local: readNameOf(local ?? '') };
}

export const membersOf: Syntax<t.Node>['membersOf'] = (node) => {
  if (node.type !== 'ObjectExpression') return undefined;
  return node.properties.flatMap((property): { key: string | undefined; value: t.Node }[] => {
    if (property.type === 'SpreadElement') return [{ key: undefined, value: property.argument }];
    const key = keyOf(property.key, property.computed);
    if (property.type === 'ObjectMethod' && property.kind !== 'method') return [];
    return key === undefined ? [] : [{ key, value: property.type === 'ObjectProperty' ? property.value : property }];
  });
};

export const definedBy: Syntax<t.Node>['definedBy'] = (node) => {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
      return { innerName: undefined };
    case 'FunctionExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { innerName: node.id?.name };
    default:
      return undefined;
  }
};
