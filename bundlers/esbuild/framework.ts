import type { Compiler } from '../compile/compiler';

/** What a framework that runs esbuild adds to the plugin. */
export interface Framework {
  /** For its own rules about some files. */
  adapt?(compiler: Compiler): Compiler;
  /**
   * For a build that allows no top-level `await`, though its output could have one. An entry point that is a factory
   * puts its promise in this variable, which the framework declares and awaits at the end of the output.
   */
  awaitedVariable?: string;
  /** Called for each build, before its first module loads. */
  onStart?(hasFactories: boolean): void;
}
