import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const HOST = '127.0.0.1';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, `http://${HOST}`);
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, HOST), 'listening');
  return { origin: `http://${HOST}:${server.address().port}`, stop: () => void server.close().closeAllConnections() };
}

export async function startDevServer() {
  const spare = await serveFolder('.');
  spare.stop();
  const { origin } = spare;
  const flags = ['--ci', '--quiet', '--preview-only', '--no-version-updates', '--exact-port', '--host', HOST];
  const child = spawn('storybook', ['dev', ...flags, '--port', new URL(origin).port], { stdio: 'inherit' });
  const answers = () =>
    fetch(`${origin}/iframe.html`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (!(await answers())) {
    if (child.exitCode !== null) throw new Error('storybook dev has ended.');
    await setTimeout(200);
  }
  return { origin, stop: () => child.kill() };
}
