import { WHOLE_MODULE } from './contract';
import type { Site } from './front-end';
import type { SourceFile } from './source-file';
import { TAKES_NAMESPACE, type SpyUsage } from './spy-calls';

/** The member under which Node's built-ins have another built-in, as `fs` has `fs/promises`. */
const SUBPATH = 'promises';

/** Tells the runtime which targets of `Spy.on` and `Spy.mock` are modules. It cannot see that from their values. */
export class SpyTargets<N> {
  private readonly targets: Set<N>;

  constructor(
    private readonly file: SourceFile<N>,
    usage: SpyUsage<N>,
    private readonly fileVariable: string,
  ) {
    const calls = usage.calls.filter(({ method }) => TAKES_NAMESPACE.has(method));
    this.targets = new Set(calls.flatMap(({ args }) => (args[0] ? [file.inner(args[0])] : [])));
  }

  has(site: Site<N>): boolean {
    return this.targets.has(site.node);
  }

  /** For the read of an import, once that has been rewritten. */
  mark(site: Site<N>, name: string, source: string | undefined, isEsModule: boolean): void {
    if (this.targets.size === 0) return;
    const isWhole = name === WHOLE_MODULE || name === 'default';
    const member = isWhole ? this.file.memberOn(site) : undefined;
    const subpath = source && `${source}/${SUBPATH}`;
    if (member?.name === SUBPATH) this.wrap(member.site, 'wholeModule', subpath);
    else if (name === SUBPATH) this.wrap(site, 'wholeModule', subpath);
    else if (isWhole) this.wrap(site, name === WHOLE_MODULE && isEsModule ? 'namespace' : 'wholeModule', source);
  }

  private wrap(site: Site<N>, method: string, source: string | undefined): void {
    const { build, edit } = this.file;
    if (!this.has(site)) return;
    edit.replace(site, (node) =>
      build.call(build.member(build.identifier(this.fileVariable), method), [node, build.literal(source ?? '')]),
    );
  }
}
