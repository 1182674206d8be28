// Jest gives each test file a new context, and has V8 compile every module again for it. For the runtime that costs
// more than all of its work. A `vm.Script` is compiled once and runs in any context, so the CommonJS build keeps the
// code of each large chunk in a function, and a worker makes one script of that function's text.

type ChunkCode = (exports: unknown, require: (specifier: string) => unknown) => void;

/** What the build writes into the small file that stands in a chunk's place. */
export interface Chunk {
  /** What the chunk requires, by specifier. */
  imports: Record<string, unknown>;
  /** The name of the file beside it that holds its code. */
  codeFile: string;
  /** The length of that code as it was built. */
  length: number;
  load(): ChunkCode;
}

interface Script {
  runInContext(context: object): ChunkCode;
}

interface Vm {
  Script: new (text: string, options: { filename: string }) => Script;
  isContext(value: object): boolean;
}

interface Process {
  env?: Record<string, string | undefined>;
  getBuiltinModule?(name: 'vm'): Vm | undefined;
}

const sandbox = findSandbox();

/** Evaluates a chunk as the module's own code. Anywhere but in Jest, that is a plain call. */
export function runChunk(module: { exports: unknown; filename?: string }, chunk: Chunk): void {
  const script = sandbox && module.filename ? scriptOf(chunk, module.filename, sandbox.vm) : undefined;
  const code = sandbox && script ? script.runInContext(sandbox.context) : chunk.load();
  code(module.exports, (specifier) => chunk.imports[specifier]);
}

/** The scripts are kept on `vm`, which all contexts share. They hold on to none of them. */
function scriptOf(chunk: Chunk, beside: string, vm: Vm): Script | undefined {
  const filename = beside.replace(/[^/\\]*$/, chunk.codeFile);
  const key = Symbol.for(`spyswap.script ${filename}`);
  if (!(key in vm)) {
    const text = String(chunk.load());
    // Code that a transformer or a bundler has changed may need helpers from the rest of its file.
    const value = text.length === chunk.length ? new vm.Script(`(${text})`, { filename }) : undefined;
    Reflect.defineProperty(vm, key, { value });
  }
  return Reflect.get(vm, key) as Script | undefined;
}

function findSandbox(): { vm: Vm; context: object } | undefined {
  const { process } = globalThis as { process?: Process };
  const vm = process?.env?.JEST_WORKER_ID === undefined ? undefined : process.getBuiltinModule?.('vm');
  // A process that a test has started has Jest's variable too, and `vm` is of its own realm.
  if (!vm || vm instanceof Object) return undefined;
  const context = [globalThis, objectBehindGlobals()].find((each) => each && (vm as Vm).isContext(each));
  return context && { vm, context };
}

/** `vm` knows a context by the object that it was made from, which is the receiver of a global's getter. */
function objectBehindGlobals(): object | undefined {
  const key = Symbol('spyswap.context');
  const receivers: object[] = [];
  Reflect.defineProperty(globalThis, key, {
    configurable: true,
    get(this: object) {
      return receivers.push(this);
    },
  });
  Reflect.get(globalThis, key);
  Reflect.deleteProperty(globalThis, key);
  return receivers[0];
}
