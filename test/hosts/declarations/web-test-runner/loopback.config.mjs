import { once } from 'node:events';
import { createServer } from 'node:net';
import { commonJsPackages } from './commonjs-packages.mjs';
import config from './web-test-runner.config.mjs';

// Given 'localhost' or '127.0.0.1', Web Test Runner listens on every interface. Any other address needs a port.
const hostname = '127.0.0.2';
const probe = createServer().listen(0, hostname);
await once(probe, 'listening');
const { port } = probe.address();
await once(probe.close(), 'close');

const packages = await commonJsPackages(['ms', 'react', 'react/jsx-runtime', 'react-dom/client', 'react-dom/server']);

export default { ...config, hostname, port, plugins: [packages, ...config.plugins] };
