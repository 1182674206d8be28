const { parseArgs } = require('node:util');
const { runScript } = require('../scripts/run-script');
const { installFor } = require('../test/hosts/harness/packages');
const { measureRows } = require('./measure');
const { removeProjects } = require('./project');
const { publish } = require('./report/publish');
const { currentSetting, readResults, withMeasured } = require('./report/results');
const { tableOf } = require('./report/table');
const { SECTIONS } = require('./rows');
const { measureSizes } = require('./size');

const USAGE = `Usage: npm run bench -- [NAME...]   measures the sections and rows named, or all but the section size
         --rounds N                 with so many samples
         --save                     and writes their results into bench/results.json and the docs
       npm run bench -- --redraw    writes the saved results into the docs again

${SECTIONS.map(({ name, rows }) => `${name}: ${rows.map((row) => row.name).join(', ')}`).join('\n')}
size`;

const OPTIONS = { rounds: { type: 'string' }, save: { type: 'boolean' }, redraw: { type: 'boolean' } };

function readArguments(args) {
  try {
    const { values, positionals: names } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const known = SECTIONS.flatMap((section) => [section, ...section.rows]).map(({ name }) => name);
    const unknown = names.find((name) => name !== 'size' && !known.includes(name));
    if (unknown !== undefined) throw new Error(`No section or row is named '${unknown}'.`);
    if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds takes a whole number from 1.');
    if (values.redraw && args.length > 1) throw new Error('--redraw stands alone.');
    return { ...values, names };
  } catch (cause) {
    throw new Error(`${cause.message}\n\n${USAGE}`, { cause });
  }
}

/** Yields what each section has measured, as soon as it has. */
async function* measureSections({ names, rounds: asked }, onFailure) {
  for (const section of SECTIONS) {
    const isWanted = ({ name }) => names.length === 0 || names.includes(section.name) || names.includes(name);
    const wanted = section.rows.filter(isWanted);
    if (wanted.length === 0) continue;
    const rounds = Number(asked ?? section.rounds);
    const onRound = (round) => console.error(`${section.name}: round ${round} of ${rounds}, ${elapsed()} in`);
    const rows = await measureRows(wanted, rounds, { onRound, onFailure });
    console.log(`\n${tableOf(rows)}\n`);
    yield { rows };
  }
  if (names.includes('size')) yield { size: measureSizes() };
}

const elapsed = () => `${Math.round(process.uptime())} s`;

runScript(async (args) => {
  const settings = readArguments(args);
  if (settings.redraw) return publish(readResults());
  installFor([{ toolchains: ['swc', 'rstest-ava'] }]);
  process.on('exit', removeProjects).on('SIGINT', () => process.exit(130));
  const failures = [];
  const onFailure = ({ message }) => (failures.push(message), console.error(message));
  // Saved section by section, so that a run which is cut short keeps what it has.
  for await (const measured of measureSections(settings, onFailure)) {
    if (settings.save) await publish(withMeasured(readResults(), measured, currentSetting()));
  }
  console.log(`Took ${elapsed()}.`);
  if (failures.length > 0) {
    const summaries = failures.map((message) => message.split('\n')[0]);
    throw new Error(['These failed, so their rows have no new figures:', ...summaries].join('\n'));
  }
});
