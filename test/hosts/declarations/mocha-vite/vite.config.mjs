import spyswap from 'spyswap/vite';

export default {
  plugins: [spyswap()],
  build: { ssr: 'src/all-specs.ts', outDir: 'out', rollupOptions: { output: { entryFileNames: 'specs.mjs' } } },
};
