const { parentPort } = require('node:worker_threads');
const { run } = require('./routes');

parentPort.on('message', async ({ args, port }) => {
  port.postMessage(await run(...args));
  port.close();
});
