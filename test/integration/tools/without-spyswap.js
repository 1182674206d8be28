const { join } = require('node:path');
const { hostNamed } = require('../../hosts/harness');
const { writeFiles } = require('../../hosts/harness/project');

const IDLE_TRANSFORMER = `
  const idle = () => () => (file) => file;
  module.exports = { __esModule: true, default: idle, factory: idle, name: 'idle', version: 1 };`;

const IDLE_PACKAGE = {
  'package.json': JSON.stringify({
    name: 'spyswap',
    exports: { './babel-plugin': './babel.js', './transformer': './transformer.js', './vite': './vite.js' },
  }),
  'babel.js': 'module.exports = () => ({ visitor: {} });',
  'transformer.js': IDLE_TRANSFORMER,
  'vite.js': "module.exports = () => ({ name: 'idle' });",
};

/** The same host with the same config files, where spyswap's entry points do nothing: the baseline of a comparison. */
function withoutSpyswap(host) {
  return {
    ...hostNamed(host),
    prepare: ({ project }) => writeFiles(join(project, 'node_modules/spyswap'), IDLE_PACKAGE),
  };
}

module.exports = { withoutSpyswap };
