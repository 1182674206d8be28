import compile from './esbuild.js';

export default { process: compile };
