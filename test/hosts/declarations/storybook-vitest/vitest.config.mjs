import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [storybookTest()],
  // The tools lie outside the project.
  server: { fs: { allow: ['../..'] } },
  test: {
    browser: {
      enabled: true,
      headless: true,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
