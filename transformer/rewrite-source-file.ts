import type ts from 'typescript';
import type { Host } from '../rewrite/front-end';
import type { HoistMode, ResolvedOptions } from '../rewrite/options';
import { rewriteFile } from '../rewrite/rewrite-file';
import { mockFoldersFor } from '../rewrite/runner-mocks/mock-folders';
import { createBuilder } from './builder';
import { createEditor } from './editor';
import { createIsElided, elidesImports } from './elision';
import { rewriteImportCalls } from './extensions';
import { checkerFor, createLookUp } from './scope';
import type { TypeScript } from './site';
import { surveyFile } from './survey';
import { createSyntax } from './syntax';

export interface TypeScriptHost {
  ts: TypeScript;
  context: ts.TransformationContext;
  program: ts.Program | undefined;
  filename: string;
  options: ResolvedOptions;
  isolated: boolean;
  /** Given by a host that knows better than the compiler options. */
  defaultHoist?: HoistMode;
  isJest?: boolean;
  root?: string;
}

/** Defaults change between versions, so the compiler is asked, although these two are not in its public types. */
interface EmitQuestions {
  getEmitModuleKind(options: ts.CompilerOptions): ts.ModuleKind;
  /** From TypeScript 5.6. */
  getEmitModuleFormatOfFileWorker?(file: ts.SourceFile, options: ts.CompilerOptions): ts.ModuleKind;
}

export function rewriteSourceFile(file: ts.SourceFile, host: TypeScriptHost): ts.SourceFile {
  const { ts, context } = host;
  const parsed = ts.getOriginalNode(file) as ts.SourceFile;
  const checker = checkerFor(parsed, host.program);
  let result = file;
  const frontEnd = {
    survey: surveyFile(ts, file, context.getCompilerOptions().emitDecoratorMetadata === true),
    syntax: createSyntax(ts, createIsElided(ts, context, parsed)),
    build: createBuilder(ts, context),
    edit: createEditor(ts, context, file, (edited) => (result = edited)),
    lookUp: createLookUp(ts, parsed, checker),
  };
  rewriteImportCalls(ts, context, frontEnd);
  rewriteFile(frontEnd, hostFor(parsed, host));
  return result;
}

/** To lower a top-level `using`, TypeScript moves the imports below it to the top, ahead of the mock that it declares. */
function mocksWithUsing(ts: TypeScriptHost['ts'], file: ts.SourceFile): boolean {
  const isUsing = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) && (statement.declarationList.flags & ts.NodeFlags.Using) !== 0;
  const mocks = ({ pos, end }: ts.Node): boolean =>
    /mockModule|watchModule|mockReactComponents/.test(file.text.slice(pos, end));
  return file.statements.some((statement) => isUsing(statement) && mocks(statement));
}

function hostFor(
  file: ts.SourceFile,
  { ts, context, filename, options, defaultHoist, isolated, isJest, root }: TypeScriptHost,
): Host {
  const compilerOptions = context.getCompilerOptions();
  const { System, ES2015, ES2020 } = ts.ModuleKind;
  const module = (ts as unknown as EmitQuestions).getEmitModuleKind(compilerOptions);
  const format = formatOf(ts, file, module, compilerOptions);
  const commonjs = format < System;
  return {
    filename,
    options,
    commonjs,
    isolated,
    keepsImportCalls: commonjs && module >= ts.ModuleKind.Node16,
    loadsLate: defaultHoist !== undefined,
    runner: isJest ? (commonjs ? 'jest' : 'jest-esm') : undefined,
    mockFolders: isJest && commonjs ? undefined : mockFoldersFor(options, root),
    requiresInPlace: commonjs && !mocksWithUsing(ts, file),
    // These two formats have no top-level `await`, which says that what runs the output has none.
    defaultHoist: defaultHoist ?? (module === ES2015 || module === ES2020 ? 'require' : 'await'),
    elidesImports: elidesImports(file, compilerOptions),
  };
}

function formatOf(ts: TypeScript, file: ts.SourceFile, module: ts.ModuleKind, options: ts.CompilerOptions): number {
  const { CommonJS, ES2015, Node16, NodeNext } = ts.ModuleKind;
  if (module > NodeNext || (module > CommonJS && module < ES2015)) return module;
  const format = (ts as unknown as EmitQuestions).getEmitModuleFormatOfFileWorker?.(file, options);
  return format ?? (module >= Node16 ? (file.impliedNodeFormat ?? CommonJS) : module);
}
