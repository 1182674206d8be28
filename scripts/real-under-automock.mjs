/**
 * Under `automock: true` Jest would mock this package too. It looks for a manual mock beside each file first, so this
 * gives every entry one that hands over the real thing.
 */
export function realUnderAutomock() {
  return {
    name: 'real-under-automock',
    generateBundle(_, bundle) {
      for (const { fileName, isEntry, exports } of Object.values(bundle)) {
        if (!isEntry || !/\.[cm]js$/.test(fileName)) continue;
        const source = fileName.endsWith('.cjs') ? forRequire(fileName) : forImport(fileName, exports);
        this.emitFile({ type: 'asset', fileName: `__mocks__/${fileName}`, source });
      }
    },
  };
}

function real(jest, fileName) {
  const path = JSON.stringify(`../${fileName.replace(/\.mjs$/, '.cjs')}`);
  return `${jest}.deepUnmock(${path}).requireActual(${path})`;
}

function forRequire(fileName) {
  return `module.exports = ${real('jest', fileName)};\n`;
}

/** Jest has no way to import the real module from its mock, so this takes the CommonJS build. */
function forImport(fileName, names) {
  const lines = names.map((name) => `export ${name === 'default' ? 'default' : `const ${name} =`} real.${name};`);
  return [`const real = ${real('import.meta.jest', fileName)};`, ...lines, ''].join('\n');
}
