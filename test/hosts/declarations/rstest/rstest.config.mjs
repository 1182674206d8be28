import spyswap from 'spyswap/rspack';

export default {
  globals: true,
  tools: {
    rspack: { plugins: [spyswap()] },
    swc: { jsc: { transform: { react: { runtime: 'automatic' } } } },
  },
};
