/**
 * Moves the code of each large CommonJS chunk of the runtime into a function in a file of its own, and leaves a few lines
 * that hand it to `src/run-chunk.ts`, which says why. Lines keep their numbers.
 */
export function chunksAsFunctions({ footer }) {
  return {
    name: 'chunks-as-functions',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        const { type, fileName, isEntry, imports, code } = chunk;
        if (type !== 'chunk' || isEntry || !fileName.endsWith('.cjs') || code.length < LARGE) continue;
        const codeFile = fileName.replace(/\.cjs$/, '.code.cjs');
        const wrapped = `function (exports, require) { ${code}\n}`;
        this.emitFile({ type: 'asset', fileName: codeFile, source: `module.exports = ${wrapped};\n` });
        const specifiers = imports.map((name) => (name in bundle ? `./${name}` : name));
        chunk.code = `${standIn(specifiers, codeFile, wrapped.length)}\n${footer}\n`;
      }
    },
  };
}

/** Below this many characters, a second file costs more than it saves. */
const LARGE = 10_000;

/** Each `require()` is written out, so that a bundler can follow it. */
function standIn(specifiers, codeFile, length) {
  const imports = specifiers.map((each) => `${JSON.stringify(each)}: require(${JSON.stringify(each)})`);
  return `"use strict";
require("./run-chunk.cjs").runChunk(module, {
\timports: { ${imports.join(', ')} },
\tcodeFile: ${JSON.stringify(codeFile)},
\tlength: ${length},
\tload: () => require(${JSON.stringify(`./${codeFile}`)})
});`;
}
