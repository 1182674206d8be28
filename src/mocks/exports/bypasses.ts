import { settings } from '../../spy/settings';
import { loadedModules } from './loaded-modules';
import type { MockedModule } from './mocked-module';

interface MockedExport {
  module: MockedModule;
  name: string;
  label: string;
  twins: readonly string[];
  earlierImporters: number;
  internalCalls: boolean | undefined;
}

/** Why a spy on an export may have missed calls. A cause that cannot apply here is left out. */
export function bypassesOf({ module, name, label, twins, earlierImporters, internalCalls }: MockedExport): string[] {
  const { isPackage, origin } = module;
  const hasOtherCode = module.names().some((other) => other !== name && !twins.includes(other));
  const causes = [
    earlierImporters > 0 &&
      'A module that loaded before the mock began may have captured the real value. Declare the mock at the top of ' +
        'the file. Where test files share modules, put a Spy.watchModule of it in a set-up file.',
    hasOtherCode &&
      (isPackage || !(internalCalls ?? settings.internalCalls)) &&
      `A call from inside ${module.label} itself stays real, as it goes through no import. Mock the export that ` +
        `makes the call${isPackage ? '' : ', or call configure({ internalCalls: true }) on this spy'}.`,
    isPackage &&
      'An importer in node_modules is not compiled, and calls the real one. Mock that importer, or compile it by ' +
        "changing the 'exclude' option.",
    loadedModules.importers === 0
      ? 'No compiled file other than tests has imported anything. If the caller does, check that the plugin runs on ' +
        "it, and clear the runner's cache."
      : origin.file?.filtered && "An importer that the 'include' or 'exclude' option leaves out calls the real one.",
    twins.length > 0 &&
      `It is also exported as '${twins.join("', '")}', and stays real under that name. Mock that too.`,
  ].filter(Boolean);
  if (causes.length === 0) return [];
  return [`If ${label} did run, the call passed the mock by:\n${causes.map((cause) => `  - ${cause}`).join('\n')}`];
}
