const { default: compile } = await import('./esbuild.js');

export default { createTransformer: async () => ({ process: compile }) };
