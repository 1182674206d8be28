import type { BuildOptions } from 'esbuild';
import { textOf } from '../../bundlers/factories/project-files';
import type { ResolvedOptions } from '../../rewrite/options';
import { entriesOf } from './entries';

/**
 * Without code splitting each entry point has its own copy of every module, so a set-up file would mock copies that no
 * spec sees. Its mocks do reach private modules.
 */
export function forSetUpMocks(options: ResolvedOptions, settings: BuildOptions): ResolvedOptions {
  const mayMock = (file: string): boolean => options.importSources.some((source) => textOf(file).includes(source));
  return settings.splitting || !entriesOf(settings, 'setup').some(mayMock) ? options : { ...options, isolate: true };
}
