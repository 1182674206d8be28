import type ts from 'typescript';
import { version as packageVersion } from '../package.json';
import { settingKey } from '../rewrite/cache-keys';
import { CompileError } from '../rewrite/diagnostics';
import { createFileFilter, createIsolateFilter, displayPath } from '../rewrite/file-filter';
import { resolveOptions, type HoistMode, type Options } from '../rewrite/options';
import { warnIfProduction } from '../rewrite/production';
import { isTooLarge, tooLarge } from '../rewrite/size-limit';
import { checkProjectCompiler, compilerFrom } from './compiler';
import { watchMetadata } from './metadata';
import { rewriteSourceFile } from './rewrite-source-file';
import type { TypeScript } from './site';

/** What ts-patch passes as the third argument. */
export interface Extras {
  /** The compiler. Default: the project's `typescript`. */
  ts?: TypeScript;
  addDiagnostic?(diagnostic: ts.Diagnostic): unknown;
}

/** What ts-jest passes to `factory`. */
export interface TsJestCompiler {
  configSet: { compilerModule: TypeScript; rootDir?: string };
  program?: ts.Program;
}

interface Setting extends Extras {
  program(): ts.Program | undefined;
  root?: string;
  defaultHoist?: HoistMode;
  isJest?: boolean;
}

const ENTRY_POINT = 'spyswap/transformer';

/** ts-patch leaves these keys of its own among the user's. */
const TS_PATCH_KEYS = new Set(['import', 'isEsm', 'tsConfig', 'resolvePathAliases']);

checkProjectCompiler();

/** With `version`, a part of ts-jest's cache key. */
export const name = 'spyswap';
export const version: string = `${packageVersion}+${settingKey()}`;

/** The transformer for ts-patch, ts-loader's `getCustomTransformers` and the compiler API. It needs no Program. */
export default function spyswap(
  program?: ts.Program,
  options?: Options,
  extras?: Extras,
): ts.TransformerFactory<ts.SourceFile> {
  const given: unknown = program;
  // `before: [spyswap]`: the compiler has called this as the factory itself. ts-patch's `raw` adds a Program and options.
  if (hasMember(given, 'getCompilerOptions') && hasMember(given, 'factory')) {
    return spyswap(options as never, extras as never)(given as ts.TransformationContext) as never;
  }
  if (given && !hasMember(given, 'getSourceFile')) return spyswap(undefined, given as Options, extras);
  return createTransformer(withoutTsPatchKeys(options), {
    ts: extras?.ts,
    addDiagnostic: extras?.addDiagnostic,
    program: () => program,
  });
}

/** The transformer for ts-jest's `astTransformers`. */
export function factory(compiler: TsJestCompiler, options?: Options): ts.TransformerFactory<ts.SourceFile> {
  const { compilerModule, rootDir } = compiler.configSet;
  // Jest runs ES modules natively, whichever `module` ts-jest has picked for them.
  return createTransformer(options, {
    ts: compilerModule,
    program: () => compiler.program,
    root: rootDir,
    defaultHoist: 'await',
    isJest: true,
  });
}

function createTransformer(given: unknown, setting: Setting): ts.TransformerFactory<ts.SourceFile> {
  const { root, defaultHoist, addDiagnostic } = setting;
  const ts = compilerFrom(setting.ts);
  const options = resolveOptions(given, ENTRY_POINT);
  const filter = createFileFilter(options, root);
  const isolates = createIsolateFilter(options, root);
  warnIfProduction(ENTRY_POINT);
  const transform = (context: ts.TransformationContext, file: ts.SourceFile): ts.SourceFile => {
    if (file.isDeclarationFile || file.fileName.endsWith('.json') || !filter(file.fileName)) return file;
    const filename = displayPath(file.fileName, root);
    try {
      if (isTooLarge(file.text)) throw tooLarge(file.text, filename);
      const host = { ts, context, filename, options, defaultHoist, isolated: isolates(file.fileName) };
      return rewriteSourceFile(file, { ...host, root, isJest: setting.isJest, program: setting.program() });
    } catch (error) {
      if (!(error instanceof CompileError) || !addDiagnostic) throw error;
      addDiagnostic(asDiagnostic(ts, ts.getOriginalNode(file) as ts.SourceFile, error));
      return throwing(context.factory, file, error);
    }
  };
  return (context) => {
    watchMetadata(ts, context);
    return (file) => transform(context, file);
  };
}

function withoutTsPatchKeys(options: Options | undefined): unknown {
  if (![...TS_PATCH_KEYS].some((key) => hasMember(options, key))) return options;
  return Object.fromEntries(Object.entries(options ?? {}).filter(([key]) => !TS_PATCH_KEYS.has(key)));
}

function asDiagnostic(ts: TypeScript, file: ts.SourceFile, { reason, position }: CompileError): ts.Diagnostic {
  const start = position ? file.getPositionOfLineAndCharacter(position.line - 1, position.column - 1) : 0;
  return { category: ts.DiagnosticCategory.Error, code: 0, file, start, length: 1, messageText: reason };
}

/** TypeScript emits in spite of errors, and some hosts drop the diagnostic. Run, the file says the same. */
function throwing(factory: ts.NodeFactory, file: ts.SourceFile, { message }: CompileError): ts.SourceFile {
  const error = factory.createNewExpression(factory.createIdentifier('Error'), undefined, [
    factory.createStringLiteral(message),
  ]);
  return factory.updateSourceFile(file, [factory.createThrowStatement(error)]);
}

function hasMember(value: unknown, key: string): boolean {
  return typeof value === 'object' && value !== null && key in value;
}
