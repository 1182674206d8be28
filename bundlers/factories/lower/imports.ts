import type * as t from '@babel/types';
import { own } from '../../../babel-plugin/site';
import type { Site } from '../../../rewrite/front-end';
import { BUNDLED_MODULE } from '../../../rewrite/module-contract';
import type { SourceFile } from '../../../rewrite/source-file';
import { isParsed } from '../../print/node-printer';
import type { Parsed, Patch } from '../../print/node-printer';
import { slotOf } from '../table/namespaces';
import { hasImportClause, textPatch } from './keywords';
import { IMPORTS } from './plan';
import type { FactorySettings, LinkRequest } from './plan';

/** Where an imported name comes from. Without `imported` it is the whole namespace. */
export interface ImportedName {
  link: number;
  imported?: string;
}

type Specifier = t.ImportDeclaration['specifiers'][number];
type FromStatement = t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration;

const JSX_PRAGMA = /@jsx(?:Frag)?\s+([\w$]+)/g;

export function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return /^type/.test(importKind ?? exportKind ?? '');
}

/** Turns import statements into links, and each use of an imported name into a read of what its link gave. */
export class ImportLowering {
  readonly requests: LinkRequest[] = [];
  readonly names = new Map<string, ImportedName>();
  /** The variables to declare once the imports have loaded, for code that cannot be patched. */
  readonly copies: string[] = [];
  private readonly uses = new Map<string, Site<t.Node>[]>();
  private readonly allUses: Set<Site<t.Node>>;
  private readonly implicit: Set<string>;

  /** To be made before the rewrite, whose edits would mislead the scope analysis. */
  constructor(
    private readonly file: SourceFile<t.Node>,
    private readonly code: string,
    private readonly settings: FactorySettings,
    private readonly patches: Patch[],
  ) {
    for (const statement of file.survey.statements) {
      if (statement.type !== 'ImportDeclaration') continue;
      for (const { local } of statement.specifiers) this.uses.set(local.name, file.usesOf(local.name, local.name));
    }
    this.allUses = new Set([...this.uses.values()].flat());
    const forJsx = (): string[] => [
      ...(settings.jsxNames ?? []),
      ...Array.from(code.matchAll(JSX_PRAGMA), ([, name]) => name as string),
    ];
    this.implicit = new Set(file.survey.hasImplicitReferences ? forJsx() : []);
  }

  /** Adds the link of a statement, and returns its index. */
  link({ source, attributes }: FromStatement, isWhole: boolean): number {
    const request: LinkRequest = { specifier: source?.value ?? '', kind: isWhole ? 'namespace' : 'bindings' };
    if (attributes?.length) {
      request.attributes = Object.fromEntries(attributes.map(({ key, value }) => [nameOf(key), value.value]));
    }
    return this.requests.push(request) - 1;
  }

  lower(statement: t.ImportDeclaration): void {
    if (isTypeOnly(statement)) return;
    const specifiers = statement.specifiers.filter((specifier) => !isTypeOnly(specifier));
    if (isParsed(statement) && this.isElided(statement, specifiers)) return;
    const isWhole = specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier');
    const link = this.link(statement, isWhole);
    for (const specifier of specifiers) {
      const { name } = specifier.local;
      this.names.set(name, { link, imported: importedBy(specifier) });
      const read = this.readOf(name) as string;
      for (const site of this.uses.get(name) ?? []) this.patchUse(site, name, read);
      const needsCopy = !isParsed(statement) || this.implicit.has(name) || this.file.survey.references.has('eval');
      if (needsCopy) this.copies.push(`${name} = ${read}`);
    }
  }

  /** The expression that takes the place of an imported name. */
  readOf(local: string): string | undefined {
    const name = this.names.get(local);
    if (!name) return undefined;
    const slot = `${IMPORTS}.${slotOf(name.link)}`;
    if (name.imported === undefined) return slot;
    return /^[a-z_$][\w$]*$/i.test(name.imported)
      ? `${slot}.${name.imported}`
      : `${slot}[${JSON.stringify(name.imported)}]`;
  }

  /** Whether a site means an imported variable, and not one that shadows it. */
  isImported(site: Site<t.Node>): boolean {
    return own(site).key === 'local' || this.allUses.has(site);
  }

  private isElided(statement: Parsed<t.ImportDeclaration>, specifiers: Specifier[]): boolean {
    if (!this.file.host.elidesImports || this.settings.keepsUnusedImports) return false;
    if (statement.specifiers.length === 0) return hasImportClause(this.code, statement);
    return !specifiers.some(({ local: { name } }) => this.uses.get(name)?.length || this.implicit.has(name));
  }

  /** Where the rewrite has wrapped the use, this patch applies inside the wrapper. */
  private patchUse(site: Site<t.Node>, name: string, read: string): void {
    const { start, end } = site.node as Parsed;
    if (site.node.type === 'JSXIdentifier') return this.patchTag(site, read);
    const parent = site.parent?.node;
    const outer = own(this.file.outer(site));
    const user = outer.parent?.node;
    const isCalled = (outer.key === 'callee' && user?.type !== 'NewExpression') || outer.key === 'tag';
    const write: Patch['write'] = ({ output }) => {
      const stillCalled = isCalled && (user as unknown as Record<string, t.Node>)[outer.key] === outer.node;
      if (parent?.type === 'ObjectProperty' && parent.shorthand) {
        output.write(name === '__proto__' ? '["__proto__"]: ' : `${name}: `);
      }
      // Not `(0, f)`, which would continue a line above it that has no semicolon.
      output.write(stillCalled ? `${BUNDLED_MODULE}.detached(${read})` : read);
    };
    this.patches.push({ start, end, write });
  }

  private patchTag(site: Site<t.Node>, read: string): void {
    let element = site;
    while (element.node.type !== 'JSXElement' && element.parent) element = element.parent;
    const { openingElement, closingElement } = element.node as t.JSXElement;
    for (const tag of closingElement ? [openingElement, closingElement] : [openingElement]) {
      let root = tag.name;
      while (root.type === 'JSXMemberExpression') root = root.object;
      this.patches.push(textPatch((root as Parsed).start, (root as Parsed).end, read));
    }
  }
}

function importedBy(specifier: Specifier): string | undefined {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
}
