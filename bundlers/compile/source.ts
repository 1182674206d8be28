import type { Host } from '../../rewrite/front-end';
import type { HoistMode } from '../../rewrite/options';
import type { FactoryPlan, FactorySettings } from '../factories/lower/plan';

/** The grammar to read a file with. JavaScript may always hold JSX; in `ts`, `<T>x` is a cast. */
export type Language = 'js' | 'ts' | 'tsx';

export type Deferral =
  /** A call of this function. */
  | { call: string }
  /** A plain import, with markers under this key that say where it belongs. */
  | { places: string }
  /** A `require()` of a virtual module that does the import. */
  | 'importer';

/** A file and all that its host knows of it. Plain data: it is hashed for the cache and sent to other processes. */
export interface Source {
  code: string;
  /** An absolute path, or the id of a virtual module. */
  file: string;
  language: Language;
  /** The host has yet to strip the types, and the imports that only types use. */
  typesRemain: boolean;
  defaultHoist: HoistMode;
  /** The host will lower ES syntax to CommonJS, file by file. */
  commonjs?: boolean;
  /** The host makes no source map, so none is needed. */
  skipMap?: boolean;
  /** The native parser is not to be used. It sets a timer, which a test in the same realm could see. */
  babelOnly?: boolean;
  /** What takes the place of a deferred import's `require()`. */
  deferral?: Deferral;
  /** A function that the host defines, to be called in place of the file's own `import()`. */
  importWith?: string;
  /** The runner that loads the output itself. */
  runner?: Host['runner'];
  /** The file is to become a module factory, whether or not the rewrite changes it. */
  factory?: FactorySettings;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  sourceRoot?: string;
  names: string[];
  mappings: string;
}

export interface Rewritten {
  code: string;
  map?: SourceMap;
  /** The specifiers of ES imports that were deferred without `await`. */
  required: string[];
  /** The specifiers of the modules that it replaces. */
  replaced: string[];
  /** Goes with a factory. It is absent, and `code` is empty, if the host has to compile the file's TypeScript first. */
  plan?: FactoryPlan;
}

export const SCRIPT_EXTENSION = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function languageOf(file: string): Language {
  if (file.endsWith('.tsx')) return 'tsx';
  return /\.[cm]?ts$/.test(file) ? 'ts' : 'js';
}
