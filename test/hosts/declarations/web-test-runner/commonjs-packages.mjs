import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const FOLDER = 'node_modules/.converted';
const fileOf = (name) => `${name.replaceAll('/', '-')}.js`;

/** A browser cannot load CommonJS, with or without spyswap. This plugin serves these packages as ES modules. */
export async function commonJsPackages(names) {
  mkdirSync(`${FOLDER}/entries`, { recursive: true });
  for (const name of names) {
    const exported = Object.keys(createRequire(import.meta.url)(name));
    writeFileSync(`${FOLDER}/entries/${fileOf(name)}`, `export { ${['default', ...exported]} } from '${name}';`);
  }
  await build({ entryPoints: [`${FOLDER}/entries/*`], outdir: FOLDER, bundle: true, splitting: true, format: 'esm' });
  return {
    name: 'commonjs-packages',
    resolveImport: ({ source }) => (names.includes(source) ? `/${FOLDER}/${fileOf(source)}` : undefined),
  };
}
