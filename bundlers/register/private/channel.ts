import Module from 'node:module';
import { join } from 'node:path';
import { decodeMessage, encodeMessage } from './messages';
import type { Message } from './messages';

interface EsFunctions {
  resolve(specifier: string): string;
  load(specifier: string, options: unknown): Promise<unknown>;
}

/** CommonJS has no `import.meta`. As a file, tsx would make CommonJS of this too. */
const ES_FUNCTIONS = `export const resolve = (specifier) => import.meta.resolve(specifier);
export const load = (specifier, options) => import(specifier, options);`;

const { _compile: compile } = Module.prototype as unknown as {
  _compile(code: string, filename: string, format: string): void;
};

/** The way from the main thread to the resolve hook, which is added at the first use. */
export class Channel {
  private functions: EsFunctions | undefined;

  constructor(private readonly addResolveHook: () => void) {}

  ask(message: Message): unknown {
    return decodeMessage(this.resolve(message));
  }

  resolve(message: Message): string {
    return this.connect().resolve(encodeMessage(message));
  }

  import(message: Message, options?: unknown): Promise<unknown> {
    return this.connect().load(encodeMessage(message), options);
  }

  private connect(): EsFunctions {
    if (this.functions) return this.functions;
    if (!(process.features as { require_module?: boolean }).require_module) {
      throw new Error(
        'spyswap: Spy.replaceModule and the option isolate need a Node that can require() an ES module. ' +
          'Remove the flag --no-experimental-require-module.',
      );
    }
    const filename = join(__dirname, 'register-channel.mjs');
    const module = new Module(filename);
    compile.call(module, ES_FUNCTIONS, filename, 'module');
    // Added last, it is asked first, and sees each import as it was written. Runs that need none do not pay for it.
    this.addResolveHook();
    return (this.functions = module.exports as EsFunctions);
  }
}
