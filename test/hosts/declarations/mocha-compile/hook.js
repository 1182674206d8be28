const { readFileSync } = require('node:fs');
const { transformSync } = require('esbuild');
const { compile } = require('spyswap/compile');

for (const loader of ['ts', 'tsx']) {
  require.extensions[`.${loader}`] = (module, file) => {
    const { code, map } = compile(readFileSync(file, 'utf8'), file, { format: 'commonjs' });
    const comment = map ? `\n//# sourceMappingURL=data:application/json;base64,${toBase64(map)}` : '';
    const settings = { loader, format: 'cjs', jsx: 'automatic', sourcemap: 'inline', sourcefile: file };
    module._compile(transformSync(code + comment, { ...settings, supported: { 'dynamic-import': false } }).code, file);
  };
}

function toBase64(map) {
  return Buffer.from(JSON.stringify(map)).toString('base64');
}
