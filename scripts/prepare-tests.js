// What `npm test` needs. The hosts' packages are installed while the root is installed and built.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { HOSTS } = require('../test/hosts/harness/packages');
const { build } = require('./build');
const { install } = require('./install');
const { runScript } = require('./run-script');

runScript(async ([part]) => {
  if (part === 'hosts') return install(HOSTS);
  const hosts = spawn(process.execPath, [__filename, 'hosts'], { stdio: 'inherit' });
  build();
  const [status] = await once(hosts, 'exit');
  if (status !== 0) throw new Error('The packages of the hosts could not be installed.');
});
