import spyswap from 'spyswap/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [spyswap()],
  test: { globals: true },
});
