import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { FrontEnd, Host } from '../rewrite/front-end';
import type { HoistMode, ResolvedOptions } from '../rewrite/options';
import { rewriteFile, type RewriteResult } from '../rewrite/rewrite-file';
import { createBuilder } from './builder';
import { createEditor } from './editor';
import { createLookUp } from './scope';
import type { Types } from './site';
import { surveyProgram } from './survey';
import { syntax } from './syntax';

export interface BabelHost extends Pick<
  Host,
  'isolated' | 'loadsLate' | 'bundling' | 'savedLines' | 'runner' | 'mockFolders' | 'compilesCreateRequire'
> {
  types: Types;
  filename: string | undefined;
  options: ResolvedOptions;
  /** The file's imports and exports will be turned into CommonJS. */
  commonjs: boolean;
  interop?: Host['interop'];
  defaultHoist: HoistMode;
  /** The tree is TypeScript from which types have not been stripped. */
  typesRemain: boolean;
  /** Called only if a name is shadowed, so that a bundler plugin can do without scopes for most files. */
  programPath(): NodePath<t.Program>;
  /** Lets a bundler plugin see the survey and the edits, so that it can keep the rest of the text. */
  watch?(frontEnd: FrontEnd<t.Node>): FrontEnd<t.Node>;
}

/** Rewrites a Babel tree in place. The Babel plugin, the bundler plugins and the Node loader all come through here. */
export function rewriteProgram(program: t.Program, host: BabelHost): RewriteResult {
  const frontEnd = frontEndFor(program, host);
  return rewriteFile(host.watch?.(frontEnd) ?? frontEnd, hostFor(host));
}

export function frontEndFor(program: t.Program, { types, programPath }: BabelHost): FrontEnd<t.Node> {
  const survey = surveyProgram(program, types);
  return {
    survey,
    syntax,
    build: createBuilder(types),
    edit: createEditor(program, types),
    lookUp: createLookUp(programPath, survey),
  };
}

export function hostFor(host: BabelHost): Host {
  const { filename, options, commonjs, interop, defaultHoist, isolated, loadsLate, bundling } = host;
  const { savedLines, runner, mockFolders, compilesCreateRequire } = host;
  return {
    filename,
    options,
    commonjs,
    interop,
    defaultHoist,
    isolated,
    loadsLate,
    bundling,
    savedLines,
    runner,
    mockFolders,
    compilesCreateRequire,
    requiresInPlace: false,
    elidesImports: host.typesRemain,
  };
}
