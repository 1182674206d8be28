const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed, runHost } = require('../hosts/harness');

const HOST = 'vitest-components';
const specs = join(__dirname, 'components');
const TESTS = 19;
const PLUGINS = '[spyswap(), vue(), svelte()]';

function withPlugins(plugins) {
  const config = readFileSync(join(hostNamed(HOST).folders[0], 'vitest.config.mjs'), 'utf8');
  expect(config).toContain(PLUGINS);
  return { 'vitest.config.mjs': config.replace(PLUGINS, plugins) };
}

describe('Vue and Svelte components under Vitest', () => {
  test("with spyswap ahead of the frameworks' plugins", () => expectPasses(HOST, { specs, passed: TESTS }));

  test('with spyswap behind them', () =>
    expectPasses(HOST, {
      specs,
      files: withPlugins('[vue(), svelte(), spyswap()]'),
      commands: ['vitest run mocked runes'],
      passed: 14,
    }));

  test('a test file or components that were not compiled name the line to add', async () => {
    const { passed, output } = await runHost(HOST, {
      specs,
      options: { include: ['src/{prices,*/render,*/mocked.spec}.ts'] },
      commands: ['vitest run mocked vue/listed --environment=node'],
    });
    expect(passed).toBe(0);
    expect(output).toMatch(
      /src\/vue\/Cart.vue is not compiled.*'..\/prices' in src\/vue\/mocked.spec.ts.*\s+include: /,
    );
    expect(output).toContain('src/svelte/Cart.svelte is not compiled');
    expect(output).toMatch(/file that was not compiled by spyswap[^]*plugins: \[spyswap\(\)\]/);
    expect(output).toMatch(/Test Files +3 failed/);
  });
});
