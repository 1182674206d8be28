const { execFileSync } = require('node:child_process');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { build } = require('esbuild');
const spyswap = require('spyswap/esbuild');
const { SHAPES } = require('./nesting/shapes');

/** The least depth to take where the compiler alone takes `host`. The call around the innermost read is a level or two. */
function leastDepth({ name, host }) {
  // The outermost tags each go into an assignment.
  if (name === 'JSX') return host - 6;
  // The body of every suite goes into a call, through which the compiler recurses too.
  return name === 'suites' ? host * 0.7 : host - 3;
}

test.each(['Babel', 'TypeScript'])('%s takes the same nesting with spyswap as without', (compiler) => {
  // A small stack keeps the files small, and without the JIT a frame has the same size in each compile.
  const command = ['--stack-size=200', '--jitless', '--no-expose-wasm', `${__dirname}/nesting/deepest.js`, compiler];
  const results = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  expect(results).toHaveLength(Object.keys(SHAPES).length);
  // Beyond these bounds the search has not found the compiler's limit.
  expect(results.filter(({ host }) => host < 10 || host > 500)).toEqual([]);
  expect(results.filter((result) => result.ours < leastDepth(result))).toEqual([]);
});

test('a bundler plugin takes nesting at which Babel, which parses for it, overflows', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'spyswap-'));
  try {
    const entryPoints = Object.values(SHAPES).map((shape, index) => {
      writeFileSync(join(folder, `${index}.tsx`), shape(1_500));
      return `${index}.tsx`;
    });
    const settings = { absWorkingDir: folder, entryPoints, outdir: 'out', write: false, minifyWhitespace: true };
    const { outputFiles } = await build({ ...settings, plugins: [spyswap({ cache: false })] });
    for (const { text } of outputFiles) expect(text.match(/__live\(|\.suite\(/g).length).toBeGreaterThanOrEqual(1_500);
    expect(outputFiles).toHaveLength(entryPoints.length);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
