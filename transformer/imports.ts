import type ts from 'typescript';
import { WHOLE_MODULE } from '../rewrite/contract';
import type { ImportStatement } from '../rewrite/front-end';
import { readNameOf } from '../rewrite/sources';
import type { IsElided } from './elision';
import { isGenerated, type TypeScript } from './site';

export function asImport(ts: TypeScript, node: ts.Node, isElided: IsElided): ImportStatement | undefined {
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    const { expression: specifier } = node.moduleReference;
    if (node.isTypeOnly || !ts.isStringLiteralLike(specifier)) return undefined;
    const bindings = [{ local: ts.idText(node.name), imported: WHOLE_MODULE }];
    return { source: specifier.text, bindings, route: 'require', bare: false, special: false };
  }
  if (!ts.isImportDeclaration(node) || !ts.isStringLiteralLike(node.moduleSpecifier)) return undefined;
  const { importClause: clause } = node;
  if (clause?.isTypeOnly) return undefined;
  const names = clause ? namesIn(ts, clause) : [];
  // Its name is settled when the file is printed. Such an import serves the transformer that has added it.
  if (names.some(({ name }) => isGenerated(name))) return undefined;
  const hasOddName = names.some(({ exported }) => exported !== undefined && readNameOf(exported) !== exported);
  return {
    source: node.moduleSpecifier.text,
    bindings: names
      .filter(({ declaration }) => !isElided(node, declaration))
      .map(({ name, exported }) => ({
        local: ts.idText(name),
        imported: exported === undefined ? WHOLE_MODULE : readNameOf(exported),
      })),
    route: 'static',
    bare: !clause,
    special: Boolean((node.attributes ?? node.assertClause)?.elements.length || clause?.phaseModifier || hasOddName),
  };
}

interface ImportedName {
  declaration: ts.Node;
  name: ts.Identifier;
  /** Absent for a namespace. */
  exported?: string;
}

function namesIn(ts: TypeScript, clause: ts.ImportClause): ImportedName[] {
  const { name, namedBindings } = clause;
  const names: ImportedName[] = name ? [{ declaration: clause, name, exported: 'default' }] : [];
  if (!namedBindings) return names;
  if (ts.isNamespaceImport(namedBindings)) return [...names, { declaration: namedBindings, name: namedBindings.name }];
  for (const declaration of namedBindings.elements) {
    const { name, propertyName = name, isTypeOnly } = declaration;
    if (!isTypeOnly) names.push({ declaration, name, exported: propertyName.text });
  }
  return names;
}
