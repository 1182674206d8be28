import { playwright } from '@vitest/browser-playwright';
import spyswap from 'spyswap/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [spyswap()],
  test: {
    globals: true,
    browser: {
      enabled: true,
      headless: true,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: { executablePath: process.env.CHROME_BIN } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
