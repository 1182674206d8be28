// Reads an import that is not mocked, while as many other exports are mocked as the argument says.
import { Spy } from 'spyswap';
import * as exported from './exports.mjs';
import { increment } from './increment.mjs';
import { timeWork } from './time-work.mjs';

const READS = 100_000;

const names = Array.from({ length: Number(process.argv[2]) }, (_, index) => `export${index}`);
if (names.length > 0) Spy.mockModule('./exports.mjs', ...names);
if (names.some((name) => exported[name]() !== undefined)) throw new Error('An export is not mocked.');

function work() {
  let count = 0;
  for (let read = 0; read < READS; read++) count = increment(count);
  return count;
}

timeWork(work, { runsPerBatch: 5, per: READS });
