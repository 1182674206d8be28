const { execFile } = require('node:child_process');
const { setTimeout: wait } = require('node:timers/promises');
const { promisify } = require('node:util');

const INTERVAL = 10;

/** The resident memory of a process and all below it, in MB. Workers and esbuild's own process count that way. */
async function memoryOfTree(root) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const member of tree) for (const [id, parent] of processes) if (parent === member) tree.add(id);
  return processes.reduce((sum, [id, , kilobytes]) => sum + (tree.has(id) ? kilobytes : 0), 0) / 1024;
}

/** `run` gets a function to call with the id of each process that it starts. Sampling slows it, so it is not timed. */
async function peakMemory(run) {
  let [current, running, peak] = [undefined, true, 0];
  async function sample() {
    for (; running; await wait(INTERVAL)) if (current) peak = Math.max(peak, await memoryOfTree(current));
  }
  await Promise.all([run((id) => (current = id)).finally(() => (running = false)), sample()]);
  return peak;
}

module.exports = { peakMemory };
