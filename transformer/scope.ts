import type ts from 'typescript';
import type { FrontEnd } from '../rewrite/front-end';
import type { TypeScript } from './site';

/** A checker with the tree that it knows, which may be a second parse of the file. */
interface Scopes {
  checker: ts.TypeChecker;
  file: ts.SourceFile;
  twinOf(parsed: ts.Node): ts.Node | undefined;
}

/** The host's checker, if its Program holds this very file. That of ts-jest may be absent or out of date. */
export function checkerFor(parsed: ts.SourceFile, program: ts.Program | undefined): ts.TypeChecker | undefined {
  return program?.getSourceFile(parsed.fileName) === parsed ? program.getTypeChecker() : undefined;
}

/** Answers from TypeScript's scopes. */
export function createLookUp(
  ts: TypeScript,
  parsed: ts.SourceFile,
  checker: ts.TypeChecker | undefined,
): FrontEnd<ts.Node>['lookUp'] {
  let scopes: Scopes | undefined = checker && { checker, file: parsed, twinOf: (node) => node };
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.ExportValue | ts.SymbolFlags.Alias;

  return (site) => {
    const { checker, file, twinOf } = (scopes ??= scopesOfOneFile(ts, parsed));
    const name = ts.idText(site.node as ts.Identifier);
    const declarationAt = (location: ts.Node): ts.Node | undefined => {
      const symbol = checker.resolveName(name, location, meaning, false);
      if (!symbol || symbol.flags & ts.SymbolFlags.ModuleExports) return undefined;
      return symbol.declarations?.find(
        (node) => node.getSourceFile() === file && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient),
      );
    };
    // An earlier transformer may have made the identifier, which then stands in no scope but the file's.
    const original = ts.getParseTreeNode(site.node);
    const declaration = declarationAt((original && twinOf(original)) ?? file);
    return declaration && declaration === declarationAt(file) ? 'top-level' : declaration;
  };
}

/** A Program writes to the files that it holds, so this one gets a parse of its own. */
function scopesOfOneFile(ts: TypeScript, parsed: ts.SourceFile): Scopes {
  const name = `/file${/\.[cm]?[jt]sx?$/.exec(parsed.fileName)?.[0] ?? '.ts'}`;
  const file = ts.createSourceFile(name, parsed.text, ts.ScriptTarget.Latest, true);
  const host: ts.CompilerHost = {
    getSourceFile: (fileName) => (fileName === name ? file : undefined),
    fileExists: (fileName) => fileName === name,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (fileName) => fileName,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const options = { noResolve: true, noLib: true, allowJs: true, types: [], target: ts.ScriptTarget.Latest };
  const checker = ts.createProgram([name], options, host).getTypeChecker();

  const identifiers = new Map<number, ts.Node>();
  const stack: ts.Node[] = [file];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (ts.isIdentifier(node)) identifiers.set(node.end, node);
    else ts.forEachChild(node, (child) => void stack.push(child));
  }
  return { checker, file, twinOf: ({ end }) => identifiers.get(end) };
}
