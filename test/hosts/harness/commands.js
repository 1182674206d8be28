const { spawn } = require('node:child_process');
const { stripVTControlCharacters } = require('node:util');

const TIME_LIMIT = 240_000;

/**
 * Runs shell commands in `folder` until one fails. Resolves to the last exit status and all that was printed.
 * `env` adds to the environment, and `echo` also shows the output as it comes. `until` is for commands that do not end:
 * it sees the output whenever that grows, and stops the command by returning true.
 */
async function runCommands(commands, folder, { env, echo, until } = {}) {
  let output = '';
  let status = 0;
  const print = (text) => {
    output += text;
    if (echo) process.stdout.write(text);
  };
  const isDone = () => until?.(stripVTControlCharacters(output));
  for (const command of commands) {
    print(`$ ${command}\n`);
    status = await run(command, { cwd: folder, env: { ...usersEnvironment(), ...env } }, print, isDone);
    if (status !== 0) break;
  }
  return { status, output: stripVTControlCharacters(output) };
}

function run(command, options, print, isDone) {
  return new Promise((resolve, reject) => {
    // In a process group of its own, so that stopping it also stops its workers and its browser.
    const detached = process.platform !== 'win32';
    const child = spawn(command, { ...options, shell: true, detached, stdio: ['ignore', 'pipe', 'pipe'] });
    let stopped = false;
    const stop = (reason) => {
      if (stopped) return;
      stopped = true;
      print(`\nStopped: ${reason}.\n`);
      process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
    };
    const interrupt = () => {
      stop('interrupted');
      process.exit(130);
    };
    const timer = setTimeout(stop, TIME_LIMIT, `still running after ${TIME_LIMIT / 1000} s`);
    process.once('SIGINT', interrupt);
    const receive = (text) => {
      print(text);
      if (!stopped && isDone()) stop('the test has seen enough');
    };
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', receive);
    child.on('error', reject).on('close', (status) => {
      clearTimeout(timer);
      process.off('SIGINT', interrupt);
      resolve(status ?? 1);
    });
  });
}

/** The environment without what the outer Jest and npm put there, which a user's shell does not have. */
function usersEnvironment() {
  const inherited =
    /^(NODE_ENV|BABEL_ENV|JEST_.*|FORCE_COLOR|INIT_CWD|npm_(package|lifecycle)_.*|npm_config_(local_prefix|loglevel))$/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}

module.exports = { runCommands };
