import { privateFileInForce, type FileModules, type PrivateFile } from '../modules/file-modules';
import type { ModuleMock } from './module-mock';

/** The mocks of one test file, or those that set-up files have declared for all. */
export class Registry {
  /** By the module's id. One stays when its module is unmocked, for `requireMock` and for a later `mock`. */
  readonly mocks = new Map<unknown, ModuleMock>();
  readonly unmocked = new Set<unknown>();
  /** Stands for the modules as they are since the last reset. What a factory has made is kept under it. */
  generation: object = {};

  /** Returns the step that brings the earlier generation back. */
  reset(): () => void {
    const { generation } = this;
    this.generation = {};
    return () => void (this.generation = generation);
  }
}

export const forRun = new Registry();

const byFile = new WeakMap<PrivateFile, Registry>();

export function registryOf(file: PrivateFile | undefined): Registry {
  if (file && !byFile.has(file)) byFile.set(file, new Registry());
  return (file && byFile.get(file)) ?? forRun;
}

/** The test file for which a compiled file acts. A set-up file's hooks and factories act for the one that is running. */
export function actingFor(modules: FileModules): PrivateFile | undefined {
  return modules.owner ?? privateFileInForce();
}
