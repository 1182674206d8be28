import { STATE_KEY } from './contract';
import { HelperCode } from './helper-code';
import { BUNDLED_MODULE, BUNDLED_READ } from './module-contract';

/**
 * The helpers of a module factory, which gets the common ones from its bundle's table. The bundler would otherwise parse
 * them for each module, and the engine compile them for each.
 */
export class FactoryHelperCode<N> extends HelperCode<N> {
  private reads = false;
  private declaresAnything = false;

  override get hasReads(): boolean {
    return this.reads;
  }

  override variable(hint: string): string {
    this.declaresAnything = true;
    return super.variable(hint);
  }

  override fromTopLevel(hint: string, value: N): () => N {
    this.declaresAnything = true;
    return super.fromTopLevel(hint, value);
  }

  override begin(...args: Parameters<HelperCode<N>['begin']>): N {
    this.declaresAnything = true;
    return super.begin(...args);
  }

  override loaded(module: Parameters<HelperCode<N>['loaded']>[0]): N {
    const { build } = this.file;
    const announce = build.member(build.identifier(BUNDLED_MODULE), 'announce');
    // The key tells a later compile step that the chunk is compiled, also where the table is in another.
    return this.uncounted(build.statement(build.call(announce, [this.nodes.record(module), build.literal(STATE_KEY)])));
  }

  override declarations(): N[] {
    return this.declaresAnything ? super.declarations() : [];
  }

  protected override reader(): N {
    this.reads = true;
    return this.file.build.identifier(BUNDLED_READ);
  }
}
