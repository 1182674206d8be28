const { readFileSync } = require('node:fs');
const { runHost } = require('../harness');

const REWRITTEN = 'spyswap.state';

const specs = {
  'entry.js': "import { dep } from './dep.js'; console.log(dep());",
  'dep.js': 'export const dep = () => Date.now();',
  'computed.js': "import { Spy } from 'spyswap';\nconst name = './dep.js';\n\nSpy.mockModule(name, 'dep');",
  'broken.js': "import { dep } from './dep.js';\n\nconst = dep;",
};

const BUILDS = {
  plain: { entry: './src/entry.js' },
  excluded: { entry: './src/entry.js', options: { exclude: 'src' } },
  notIncluded: { entry: './src/entry.js', options: { include: 'lib/**' } },
  misspelt: { entry: './src/entry.js', options: { hoists: 'await' } },
  computed: { entry: './src/computed.js' },
  broken: { entry: './src/broken.js' },
  production: { entry: './src/entry.js', production: true },
};

describe.each(['vite', 'esbuild', 'webpack', 'rspack', 'rollup', 'rolldown'])('spyswap/%s', (bundler) => {
  let built;
  let loadedTypeScript;

  beforeAll(async () => {
    const { output } = await runHost('mocha-esbuild', {
      specs,
      files: { 'build.mjs': readFileSync(`${__dirname}/build.mjs`) },
      commands: [`node build.mjs ${bundler} '${JSON.stringify(Object.values(BUILDS))}'`],
    });
    const report = output.split('\n').find((line) => line.startsWith('{"results"'));
    if (!report) throw new Error(output);
    const { results } = ({ loadedTypeScript } = JSON.parse(report));
    built = Object.fromEntries(Object.keys(BUILDS).map((name, index) => [name, results[index]]));
  });

  test('rewrites the files that the options select', () => {
    expect(built.plain).toEqual({ code: expect.stringContaining(REWRITTEN), warnings: [] });
    expect(built.excluded.code).not.toContain(REWRITTEN);
    expect(built.notIncluded.code).not.toContain(REWRITTEN);
  });

  test('refuses an unknown option', () => {
    expect(built.misspelt.error).toContain(`unknown option 'hoists' for spyswap/${bundler}`);
  });

  test('fails the build on a mock that cannot work, and on a syntax error, and names the place', () => {
    expect(built.computed.error).toMatch(/must be a string literal[^]*src\/computed\.js:4:/);
    expect(built.broken.error).toMatch(/broken\.js(?::3:| \(3:)/);
  });

  test('warns in a production build', () => {
    expect(built.production.warnings).toEqual([
      expect.stringContaining(`spyswap/${bundler} is running in a production`),
    ]);
  });

  test('does not load TypeScript', () => expect(loadedTypeScript).toBe(false));
});

test('esbuild: it rewrites what a later plugin loads, and warns of what an earlier one does', async () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { build } from 'esbuild';
    import spyswap from 'spyswap/esbuild';
    const load = ({ path }) => ({ contents: readFileSync(path, 'utf8').replace('console.log', 'console.info') });
    const other = () => ({ name: 'other', setup: (build) => build.onLoad({ filter: /entry/ }, load) });
    for (const plugins of [[spyswap(), other()], [other(), spyswap()]]) {
      const { outputFiles, warnings } = await build({ entryPoints: ['src/entry.js'], write: false, logLevel: 'silent', plugins });
      const { text } = outputFiles[0];
      console.log([text.includes('console.info'), text.includes('${REWRITTEN}'), warnings[0]?.text].join());
    }`;
  const { output } = await runHost('mocha-esbuild', { specs, files: { 'a.mjs': script }, commands: ['node a.mjs'] });
  expect(output).toMatch(/^true,true,\ntrue,false,spyswap: another plugin loaded src\/entry\.js first/m);
});

test('register warns in production', async () => {
  const commands = ['node --import spyswap/register --eval 0'];
  const { output } = await runHost('mocha-register', { specs: {}, commands, env: { NODE_ENV: 'production' } });
  expect(output).toContain('spyswap/register is running in a production build');
});
