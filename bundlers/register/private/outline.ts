import { readFileSync } from 'node:fs';
import type * as t from '@babel/types';
import { babel } from '../../compile/babel';
import { parse } from '../../compile/parse';
import { SCRIPT_EXTENSION, languageOf } from '../../compile/source';

/** A place where a file names another module by a literal. */
export interface Request {
  specifier: string;
  /** Of the literal, with its quotes. */
  start: number;
  end: number;
  /** `all` is an `export *`. */
  kind: 'import' | 'all' | 'import()' | 'require';
  names: string[];
  /** The file gets the module as an object, and may read any member. */
  whole: boolean;
  /** The import attribute of that name. */
  type: string | undefined;
}

/** What a loader needs to know of a module's text. */
export interface Outline {
  hasModuleSyntax: boolean;
  exported: string[];
  requests: Request[];
  /** Every name that the file reads from some object. */
  members: Set<string>;
  /** Where each `import.meta` starts, and each `import()`. */
  metas: number[];
  importCalls: number[];
}

const known = new Map<string, Outline>();

/** A text that cannot be read has an empty outline: that is for the engine to report, if it ever loads the file. */
export function outlineOfFile(file: string): Outline {
  try {
    return SCRIPT_EXTENSION.test(file) ? outlineOf(readFileSync(file, 'utf8'), file) : emptyOutline();
  } catch {
    return emptyOutline();
  }
}

export function outlineOf(code: string, file: string): Outline {
  let outline = known.get(code);
  if (!outline) known.set(code, (outline = survey(code, file)));
  return outline;
}

/** Most CommonJS is told from an ES module without being parsed. */
export function hasModuleSyntax(code: string, file: string): boolean {
  return /(?:^|[;})/])\s*(?:import|export)\b\s*[\w$*{'"]/m.test(code) && outlineOf(code, file).hasModuleSyntax;
}

function emptyOutline(): Outline {
  return { hasModuleSyntax: false, exported: [], requests: [], members: new Set(), metas: [], importCalls: [] };
}

function survey(code: string, file: string): Outline {
  const outline = emptyOutline();
  const { program } = parse(code, languageOf(file), file);
  for (const statement of program.body) noteStatement(statement, outline);
  babel.types().traverseFast(program, (node) => noteExpression(node, outline));
  return outline;
}

function noteStatement(statement: t.Statement, outline: Outline): void {
  if (!/^(?:Import|Export\w+)Declaration$/.test(statement.type)) return;
  outline.hasModuleSyntax = true;
  if (statement.type === 'ExportDefaultDeclaration') outline.exported.push('default');
  if (isOnlyTypes(statement)) return;
  const { source, attributes, specifiers = [] } = statement as t.ImportDeclaration | t.ExportNamedDeclaration;
  const values = (specifiers as t.ModuleSpecifier[]).filter((specifier) => !isOnlyTypes(specifier));
  if (statement.type === 'ExportNamedDeclaration') {
    outline.exported.push(...values.map((each) => nameOf((each as t.ExportSpecifier).exported)));
    outline.exported.push(...declaredNames(statement.declaration));
  }
  if (!source) return;
  const names = values.flatMap((each) =>
    each.type === 'ImportSpecifier' ? nameOf(each.imported) : each.type === 'ExportSpecifier' ? nameOf(each.local) : [],
  );
  outline.requests.push({
    ...placeOf(source),
    kind: statement.type === 'ExportAllDeclaration' ? 'all' : 'import',
    names,
    whole: values.some(({ type }) => type.endsWith('NamespaceSpecifier')),
    type: attributes?.find(({ key }) => nameOf(key) === 'type')?.value.value,
  });
}

function noteExpression(node: t.Node, outline: Outline): void {
  const request = (source: t.Node | undefined, kind: Request['kind'], type?: string): void => {
    if (source?.type !== 'StringLiteral') return;
    outline.requests.push({ ...placeOf(source), kind, names: [], whole: true, type });
  };
  switch (node.type) {
    case 'MetaProperty':
      if (node.meta.name === 'import') outline.metas.push(node.start as number);
      return;
    case 'ImportExpression':
      if (!node.phase) outline.importCalls.push(node.start as number);
      return request(node.source, 'import()', typeIn(node.options));
    case 'CallExpression':
      if (node.callee.type === 'Identifier' && node.callee.name === 'require') request(node.arguments[0], 'require');
      return;
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'JSXMemberExpression':
      return noteMember(node.property, outline);
    case 'ObjectPattern':
      for (const each of node.properties) if (each.type === 'ObjectProperty') noteMember(each.key, outline);
  }
}

/** From the options of an `import()`. */
function typeIn(options: t.Node | null | undefined): string | undefined {
  let type: string | undefined;
  babel.types().traverseFast(options, (node) => {
    const isText = node.type === 'ObjectProperty' && node.value.type === 'StringLiteral';
    if (isText && nameOf(node.key as t.Identifier) === 'type') type = (node.value as t.StringLiteral).value;
  });
  return type;
}

function noteMember(key: t.Node, { members }: Outline): void {
  if (key.type === 'Identifier' || key.type === 'JSXIdentifier') members.add(key.name);
  else if (key.type === 'StringLiteral') members.add(key.value);
}

function declaredNames(declaration: t.Declaration | null | undefined): string[] {
  if (!declaration) return [];
  if (declaration.type === 'VariableDeclaration') return Object.keys(babel.types().getBindingIdentifiers(declaration));
  const { id } = declaration as { id?: t.Node };
  return id?.type === 'Identifier' ? [id.name] : [];
}

function isOnlyTypes(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return (importKind ?? exportKind) === 'type';
}

function placeOf({ value, start, end }: t.StringLiteral): Pick<Request, 'specifier' | 'start' | 'end'> {
  return { specifier: value, start: start as number, end: end as number };
}

function nameOf(name: t.Identifier | t.StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value;
}
