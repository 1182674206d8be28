import type { PluginBuild } from 'esbuild';

const VIRTUAL = /^spyswap[\w-]*:/;
const ATTRIBUTES = / with \{ spyswap: .*$/;

/** Angular watches each input of the metafile as a path. A virtual module is none, and a record has more than one. */
export function listInputsAsFiles(build: PluginBuild): void {
  build.onEnd(({ metafile }) => {
    if (!metafile) return;
    const inputs = Object.entries(metafile.inputs).filter(([name]) => !VIRTUAL.test(name));
    metafile.inputs = Object.fromEntries(inputs.map(([name, input]) => [name.replace(ATTRIBUTES, ''), input]));
  });
}
