import { callOn } from '../../../runners/probing';
import { peek } from '../../../values/kinds';
import { builtInModule } from './export-names';

/** The file of an `import.meta`. Any other URL, such as that of a built-in module, stays as it is. */
export function pathOf(meta: unknown): string | undefined {
  const url = peek(meta, 'url');
  if (typeof url !== 'string' || !url.startsWith('file:')) return url as string | undefined;
  const path = callOn(builtInModule('node:url'), 'fileURLToPath', url) as string | undefined;
  return path ?? decodeURIComponent(url.replace(/^file:\/\/(?:\/(?=\w:))?|[?#].*/g, ''));
}
