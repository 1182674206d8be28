import type { TransformOptions } from './jest-api';
import { resolveAsJest } from './resolve';
import { ENTRY_POINT, type Settings } from './settings';
import { loadWrapped, type Wrapped } from './wrapped';

/** By the options object, which Jest hands to `createTransformer` and keeps in its configuration. */
const entries = new WeakMap<object, Entry>();

/** One entry of Jest's `transform` that names `spyswap/jest`. */
export class Entry {
  private known: Wrapped | undefined;

  constructor(
    readonly settings: Settings,
    private readonly early: Wrapped | undefined,
  ) {
    entries.set(settings.written, this);
  }

  /** The wrapped transformer, as far as it is known yet. */
  get loaded(): Wrapped | undefined {
    return this.known ?? this.early;
  }

  /**
   * The entry whose pattern has matched. Jest 27 keeps one transformer for each path, and so asks the last of our
   * entries for the files of all.
   */
  entryFor(file: string, { config: { transform = [] } }: TransformOptions): Entry {
    if (!transform.some(([, , options]) => options === this.settings.written)) return this;
    const options = transform.find(([pattern]) => new RegExp(pattern).test(file))?.[2];
    return (options !== this.settings.written && options && entries.get(options)) || this;
  }

  wrappedFor({ config }: TransformOptions): Wrapped {
    return (this.known ??= this.seenFrom(config.rootDir));
  }

  private seenFrom(root: string): Wrapped {
    const { settings, early } = this;
    const { name } = settings;
    const path = resolveAsJest(name, root);
    if (early && (path === undefined || path === early.path)) return early;
    if (path === undefined) {
      throw new Error(
        `spyswap: cannot find '${name}', which ${ENTRY_POINT} is to wrap, from ${root}. Install it, or correct the ` +
          "option 'transformer'.",
      );
    }
    const wrapped = loadWrapped(path, settings);
    if (!(wrapped instanceof Promise)) return wrapped;
    wrapped.catch(() => {});
    throw new Error(
      `spyswap: '${name}' loads asynchronously, so ${ENTRY_POINT} has to find it before Jest names its rootDir. Give ` +
        "the option 'transformer' an absolute path, as from require.resolve().",
    );
  }
}
