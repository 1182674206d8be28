// `node bundle.js <entry> <outfile> [plain]`
const { readFileSync } = require('node:fs');
const { build } = require('esbuild');
const spyswap = require('spyswap/esbuild');

const [entry, outfile, plain] = process.argv.slice(2);
const settings = { entryPoints: [entry], outfile, bundle: true, platform: 'node', plugins: plain ? [] : [spyswap()] };
// As in the build of rxjs, a field without a value only declares a type.
build({ ...settings, tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } }).then(() => {
  const isRewritten = readFileSync(outfile, 'utf8').includes('spyswap.state');
  if (isRewritten === Boolean(plain)) throw new Error('The wrong code would be measured.');
});
