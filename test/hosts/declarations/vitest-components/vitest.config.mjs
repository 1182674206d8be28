import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import spyswap from 'spyswap/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [spyswap(), vue(), svelte()],
  resolve: { conditions: ['browser'] },
  test: { globals: true, environment: 'jsdom' },
});
