const { runHost } = require('./harness');

// The hosts' packages are links and lie in several folders, so the root's compiler could stand in unnoticed.
describe('the compiler that runs', () => {
  const specs = { 'one.spec.ts': "it('passes', () => {});" };

  it.each([
    ['jest-babel', '7.'],
    ['jest-babel8', '8.'],
  ])('on %s is Babel %sx', async (host, version) => {
    const files = { 'babel.config.js': "module.exports = (api) => { throw new Error('Babel ' + api.version); };" };
    expect((await runHost(host, { specs, files })).output).toContain(`Babel ${version}`);
  });

  it.each([
    ['mocha-tspc', 'tspc', '6.'],
    ['mocha-typescript5', 'tspc', '5.9.'],
    ['jest-typescript7', 'tsc', '7.'],
  ])('on %s is %s %sx', async (host, command, version) => {
    expect((await runHost(host, { specs, commands: [`${command} --version`] })).output).toContain(`Version ${version}`);
  });
});

it.each([
  ['require', `node -e "require('spyswap/transformer')"`],
  ['import', `node --input-type=module -e "import 'spyswap/transformer'"`],
])('loading the transformer with %s on TypeScript 7 says that it has no transformer API', async (_, command) => {
  const { status, output } = await runHost('jest-typescript7', { specs: {}, commands: [command] });
  expect(output).toMatch(/Error: spyswap: .*TypeScript 7.*no transformer API/);
  expect(output).toContain('spyswap/babel-plugin');
  expect(status).toBe(1);
});
