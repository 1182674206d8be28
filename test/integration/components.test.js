const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { expectPasses, hostNamed, runHost } = require('../hosts/harness');

const HOST = 'vitest-components';
const specs = join(__dirname, 'components');
const TESTS = 16;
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
      passed: 12,
    }));

  test('a test file or components that were not compiled name the line to add', async () => {
    const { failed, output } = await runHost(HOST, {
      specs,
      options: { include: ['src/vue/listed.spec.ts'] },
      commands: ['vitest run listed svelte/replaced'],
    });
    expect(failed).toBe(0);
    expect(output).toMatch(/none of the code under test[^]*plugins: \[spyswap\(\)\]/);
    expect(output).toMatch(/Test Files +2 failed/);
  });
});
