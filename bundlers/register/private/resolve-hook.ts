import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SHARED_SET } from '../../../rewrite/native-contract';
import type { ResolvedModule } from '../../../rewrite/native-contract';
import { dataUrlOf } from '../../../rewrite/stub-source';
import { missingId } from '../../compile/missing-id';
import { isForRequire } from '../es-modules';
import { loadedFiles } from '../loader-rewriter';
import { facadeSource, runsAsCommonJs } from './commonjs-facade';
import { decodeMessage, encodeMessage, isMessage } from './messages';
import type { Message } from './messages';
import { ModuleSets, setInAddress, withoutSet } from './module-sets';
import { stubAddress } from './stubs';
import type { Asker } from './stubs';

export interface ResolveContext {
  conditions: string[];
  parentURL?: string;
}

export interface Resolution {
  url: string;
  format?: string | null;
  importAttributes?: object;
  shortCircuit?: boolean;
}

/** It yields each question for the next hook, so that one text serves the synchronous hooks and the others. */
export type Steps<Result = Resolution> = Generator<[string, ResolveContext], Result, Resolution>;

/** Leads the imports of compiled ES modules to the copies and stubs of their test file. */
export class ResolveHook {
  private readonly sets = new ModuleSets();
  private readonly roots = new Map<string, number>();

  constructor(private readonly includes: (file: string) => boolean) {}

  *resolve(specifier: string, context: ResolveContext): Steps {
    if (isMessage(specifier)) return yield* this.obey(decodeMessage(specifier) as Message, { ...context });
    const { parentURL } = context;
    if (isForRequire(context) || !parentURL?.startsWith('file:')) return yield [specifier, context];
    const set = setInAddress(parentURL) ?? this.roots.get(parentURL) ?? SHARED_SET;
    if (set === SHARED_SET && !this.includes(fileURLToPath(parentURL))) return yield [specifier, context];
    return yield* this.route(set, specifier, { ...context, parentURL });
  }

  private *obey(message: Message, context: ResolveContext): Steps {
    const { sets } = this;
    const answer = (value?: unknown): Resolution => ({ url: encodeMessage(value), shortCircuit: true });
    switch (message.do) {
      case 'open': {
        const set = sets.open(idOf(message.url));
        this.roots.set(message.url, set);
        return answer(set);
      }
      case 'find':
        return answer(yield* this.find(message.specifier, { ...context, parentURL: message.url }));
      case 'tell importer':
        return answer(sets.importerOf(message.set, message.id));
      case 'list files':
        return answer([...loadedFiles]);
      case 'replace':
        return answer(sets.replace(message.set, message.id, message.plan));
      case 'reset':
        return answer(sets.reset(message.set, message.generation));
      case 'resolve':
        return { ...(yield [message.specifier, { ...context, parentURL: message.url }]), shortCircuit: true };
      case 'import':
        return yield* this.route(message.set, message.specifier, { ...context, parentURL: message.url });
      case 'load': {
        const { set, id, real } = message;
        return (!real && this.stub(set, id, undefined)) || this.copy(set, yield [urlOf(id), context], undefined);
      }
    }
  }

  private *find(specifier: string, context: ResolveContext & { parentURL: string }): Steps<ResolvedModule> {
    try {
      return { id: idOf((yield [specifier, context]).url), exists: true };
    } catch {
      return { id: missingId(specifier, fileURLToPath(context.parentURL)), exists: false };
    }
  }

  private *route(set: number, specifier: string, context: ResolveContext & { parentURL: string }): Steps {
    const asker = { file: fileURLToPath(context.parentURL), specifier };
    let resolved: Resolution;
    try {
      resolved = yield [specifier, context];
    } catch (error) {
      const stub = this.stub(set, missingId(specifier, asker.file), asker);
      if (!stub) throw error;
      return stub;
    }
    const id = idOf(resolved.url);
    const stub = this.stub(set, id, asker);
    if (!stub) this.sets.noteImport(set, id, asker.file);
    return stub ?? this.copy(set, resolved, asker);
  }

  private stub(set: number, id: string, asker: Asker | undefined): Resolution | undefined {
    const plan = this.sets.stubFor(set, id);
    return plan && generated(stubAddress(plan, asker, (source) => dataUrlOf(source, 'replaced-module')));
  }

  private copy(set: number, resolved: Resolution, asker: Asker | undefined): Resolution {
    const file = resolved.url.startsWith('file:') ? fileURLToPath(resolved.url) : undefined;
    const isCopied = file && !this.sets.isShared(set) && this.includes(file) && !file.endsWith('.node');
    if (!isCopied || this.sets.isRoot(set, idOf(resolved.url))) return resolved;
    if (!runsAsCommonJs(file, resolved.format)) {
      return { ...resolved, url: this.sets.copyOf(set, withoutSet(resolved.url)) };
    }
    return generated(dataUrlOf(facadeSource(set, file, asker), this.sets.copyOf(set, 'commonjs-module')));
  }
}

/** The importer's attributes, such as `type: 'json'`, were meant for the real module. */
function generated(url: string): Resolution {
  return { url, format: 'module', importAttributes: {}, shortCircuit: true };
}

function idOf(url: string): string {
  if (!url.startsWith('file:')) return url;
  const plain = withoutSet(url).replace(/[?&]tsx-[\w-]+=1/g, '');
  return /[?#]/.test(plain) ? plain : fileURLToPath(plain);
}

function urlOf(id: string): string {
  return isAbsolute(id) ? pathToFileURL(id).href : id;
}
