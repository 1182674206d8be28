import type { BunLoader } from '../../../../rewrite/native-contract';
import type { HostFinder } from './module-host';
import { NativeHost, nativeLoader } from './native-host';

/** Bun with `spyswap/register`, for both kinds of module. */
export const findBunHost: HostFinder = ({ meta, module }) => {
  const loader = nativeLoader('bun') as BunLoader | undefined;
  const file = meta ?? module;
  return loader && file ? new BunHost(loader, file) : undefined;
};

class BunHost extends NativeHost<BunLoader> {
  protected require(id: string, real: boolean): unknown {
    return this.loader.require(this.set, id, real);
  }
}
