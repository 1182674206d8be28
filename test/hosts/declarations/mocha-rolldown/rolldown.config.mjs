import spyswap from 'spyswap/rolldown';

export default {
  input: 'src/all-specs.ts',
  platform: 'node',
  output: { file: 'out/specs.cjs', format: 'cjs', sourcemap: true, codeSplitting: false, minify: true },
  plugins: [spyswap()],
};
