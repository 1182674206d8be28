import { posix } from 'node:path';
import { literal } from '../../factories/record-text';

export const BUNDLE = 'bundle';
export const LIST = 'specs.cjs';
const LOAD = '__spyswapLoadSpec';

export type Extension = '.cjs' | '.mjs';

/** The bundle's entry point. It runs no spec until it is asked for one, so that each process can have its share. */
export function entryText(names: string[], setUp: string | undefined, extension: Extension): string {
  const load = extension === '.mjs' ? 'import' : 'require';
  const gone = 'spyswap: the last build had no such spec. Delete what an earlier build has left of ';
  return [
    ...(setUp ? [`export * from ${literal(`./${setUp}`)};`] : []),
    `export function ${LOAD}(name) {`,
    '  switch (name) {',
    ...names.map((name) => `    case ${literal(name)}: return ${load}(${literal(`./${name}`)});`),
    `    default: throw new Error(${literal(gone)} + name + ".");`,
    '  }',
    '}',
  ].join('\n');
}

/** It keeps the spec's own extension, since two specs may differ in nothing else. */
export function starterPath(name: string, extension: Extension): string {
  return name.replace(/(?<=^|\/)\.\.(?=\/)/g, '_.._') + extension;
}

/** What a runner takes for the spec file. */
export function starterText(name: string, extension: Extension): string {
  const bundle = literal(
    `./${posix.relative(`/${posix.dirname(starterPath(name, extension))}`, `/${BUNDLE}${extension}`)}`,
  );
  return extension === '.mjs'
    ? `import { ${LOAD} } from ${bundle};\nawait ${LOAD}(${literal(name)});\n`
    : `require(${bundle}).${LOAD}(${literal(name)});\n`;
}

/** A module that tells a runner's configuration which files to run. It has no absolute path, so it can change machines. */
export function listText(names: string[], extension: Extension): string {
  return String.raw`const { join } = require('node:path');

const specs = ${JSON.stringify(
    names.map((name) => starterPath(name, extension)),
    null,
    2,
  )};

/** All the files to run, or with '2/4' those of the second of four shards. */
module.exports = (shard = '1/1') => {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (!(index >= 1 && index <= count)) {
    throw new Error("spyswap: invalid shard '" + shard + "'. Write it like 2/4, and count from 1.");
  }
  if (index > specs.length) {
    throw new Error('spyswap: shard ' + shard + ' is empty. Use at most ' + specs.length + ', one for each spec file.');
  }
  return specs.filter((_, position) => position % count === index - 1).map((name) => join(__dirname, name));
};
`;
}
