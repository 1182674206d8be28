import type { LinkKind, ModuleShape } from '../../../rewrite/bundle-contract';

/** The names that a factory's text uses. The first parameter is `BUNDLED_MODULE`. */
export const FACTORY = '__spyswapFactory';
export const IMPORTS = '__spyswapFrom';
export const READER = '__spyswapExport';

/** What the host's own compile step would do with the file, as far as a factory has to do the same. */
export interface FactorySettings {
  /** The file is not one to rewrite, and is only made a factory. */
  lowerOnly?: boolean;
  /** A TypeScript import stays even if nothing reads it. */
  keepsUnusedImports?: boolean;
  /** The variables that JSX refers to without naming them. */
  jsxNames?: string[];
  /** A computed specifier that starts with a relative path stands for all the files that it could name. */
  globs?: boolean;
  /** The extension or the package makes it an ES module. */
  isEsModule?: boolean;
}

/** A link whose target is still to be resolved. */
export interface LinkRequest {
  specifier: string;
  kind: LinkKind;
  attributes?: Record<string, string>;
  /** An `import` link that stands for an import statement. */
  deferred?: boolean;
  /** For a computed specifier: the fixed text around its unknown parts. */
  glob?: string[];
}

/** What goes with a factory's text. It depends on that file alone, so it is cached with it. */
export interface FactoryPlan {
  shape: ModuleShape;
  requests: LinkRequest[];
  /** It is CommonJS without any ES module syntax, so strict mode is not forced on it. */
  isScript: boolean;
}
