import type * as t from '@babel/types';
import { babel } from './babel';
import { importerRequest, needsImporter } from './importer-module';
import type { Deferral } from './source';

/** Called with a file's key and a number: as a statement of the file, and as the whole of a slot module. */
export const PIECE_MARKER = '__spyswapPiece';
export const SLOT_MARKER = '__spyswapSlot';
export const SLOT_PREFIX = '\0spyswap-slot:';

// Written out, since most builds need not load Babel's builders.
const identifier = (name: string): t.Identifier => ({ type: 'Identifier', name });

/** Adapts the `require()` calls of deferred imports to the host. */
export function replaceRequires(program: t.Program, deferral: Deferral): void {
  if (deferral === 'importer') return program.body.forEach(requireImporter);
  if ('places' in deferral) return importAndMark(program, deferral.places);
  for (const statement of program.body) {
    const call = deferredRequire(statement);
    if (call) call.callee = identifier(deferral.call);
  }
}

function requireImporter(statement: t.Statement): void {
  const call = deferredRequire(statement);
  const source = call?.arguments[0] as t.StringLiteral | undefined;
  if (!call || !source || !needsImporter(source.value)) return;
  call.arguments = [{ type: 'StringLiteral', value: importerRequest(source.value) }];
  const [variable] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  if (variable)
    variable.init = { type: 'MemberExpression', object: call, property: identifier('namespace'), computed: false };
}

/**
 * Makes each deferred import a plain one again, with an import of a slot module ahead of it. Markers cut the file into
 * pieces, and the host is to move each piece but the last to the slot with its number.
 */
function importAndMark(program: t.Program, key: string): void {
  const types = babel.types();
  let pieces = 0;
  const marker = (): t.Statement =>
    types.expressionStatement(
      types.callExpression(types.identifier(PIECE_MARKER), [types.stringLiteral(key), types.numericLiteral(pieces++)]),
    );
  const imports: t.Statement[] = [];
  const first = marker();
  const rest = program.body.flatMap((statement): t.Statement[] => {
    const source = deferredRequire(statement)?.arguments[0] as t.StringLiteral | undefined;
    if (!source) return [statement];
    const [variable] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    const specifiers = variable ? [types.importNamespaceSpecifier(variable.id as t.Identifier)] : [];
    imports.push(
      types.importDeclaration([], types.stringLiteral(`${SLOT_PREFIX}${key}:${pieces - 1}`)),
      Object.assign(types.importDeclaration(specifiers, source), { loc: statement.loc }),
    );
    return [marker()];
  });
  program.body = [first, ...rest, ...imports];
}

/** The call in a generated `require(…)` or `var name = file.interop(require(…))`. */
function deferredRequire(statement: t.Statement): t.CallExpression | undefined {
  if (typeof statement.start === 'number') return undefined;
  const init = statement.type === 'VariableDeclaration' ? statement.declarations[0]?.init : undefined;
  const wrapped = init?.type === 'CallExpression' ? init.arguments[0] : undefined;
  const call = statement.type === 'ExpressionStatement' ? statement.expression : wrapped;
  const isRequire =
    call?.type === 'CallExpression' && call.callee.type === 'Identifier' && call.callee.name === 'require';
  return isRequire ? call : undefined;
}
