const { join } = require('node:path');
const { ROOT } = require('../../scripts/install');
const { expectPasses, runHost, testOn } = require('./harness');
const { runCommands } = require('./harness/commands');

const MIXED = {
  'mixed.spec.ts': `
    describe('a suite', () => {
      it('passes', () => {});
      it('passes too', () => {});
      xit('is skipped', () => {});
      it('fails', () => { throw new Error('on purpose'); });
    });`,
};

describe('the counts that the host tests rest on', () => {
  for (const host of ['plain-jest', 'plain-mocha', 'plain-jasmine', 'karma-babel']) {
    testOn(host)(`tell passed from failed and skipped tests on ${host}`, async () => {
      const { passed, failed, status } = await runHost(host, { specs: MIXED });
      expect({ passed, failed }).toEqual({ passed: 2, failed: 1 });
      expect(status).not.toBe(0);
    });
  }

  it('fail a clean run of too few tests', async () => {
    const run = expectPasses('plain-mocha', { specs: { 'one.spec.ts': "it('passes', () => {});" } });
    await expect(run).rejects.toThrow('expected 34 tests to pass, but 1 passed and 0 failed (exit status 0)');
  });
});

describe('without Chromium', () => {
  const runBrowserHost = (CI) =>
    runCommands(['npx --no -- jest --config jest.slow.config.js test/hosts/cases.test.js -t karma-babel'], ROOT, {
      env: { CI, CHROME_BIN: join(__dirname, 'no-such-browser') },
    });

  it('a browser host is skipped by name, with how to get it', async () => {
    const { status, output } = await runBrowserHost('');
    expect(output).toMatch(/SKIPPED hosts: .*karma-babel, karma-ts.*\n.*apt-get install chromium/);
    expect(status).toBe(0);
  });

  it('a browser host fails in CI', async () => {
    const { status, output } = await runBrowserHost('true');
    expect(output).toContain('karma-babel needs a browser');
    expect(status).toBe(1);
  });
});
