const { parseArgs } = require('node:util');
const { install } = require('../scripts/install');
const { runScript } = require('../scripts/run-script');
const { HOSTS } = require('../test/hosts/harness/packages');
const { measureRows } = require('./measure');
const { removeProjects } = require('./project');
const { describeRun, publish, readResults } = require('./report/publish');
const { tableOf } = require('./report/table');
const { SECTIONS } = require('./rows');

const USAGE = `Usage: npm run bench -- [NAME...] [--rounds N]   measures all rows, or the sections and rows named
       npm run bench -- --save                   measures all rows, and writes the results into the docs
       npm run bench -- --redraw                 writes the saved results into the docs again

${SECTIONS.map(({ name, rows }) => `${name}: ${rows.map((row) => row.name).join(', ')}`).join('\n')}`;

const OPTIONS = { rounds: { type: 'string' }, save: { type: 'boolean' }, redraw: { type: 'boolean' } };

function readArguments(args) {
  try {
    const { values, positionals: names } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const known = SECTIONS.flatMap((section) => [section, ...section.rows]).map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`No section or row is named '${unknown}'.`);
    if (!/^[1-9]\d*$/.test(values.rounds ?? '1')) throw new Error('--rounds takes a whole number from 1.');
    if ((values.save || values.redraw) && args.length > 1) throw new Error('--save and --redraw each stand alone.');
    return { ...values, names };
  } catch (cause) {
    throw new Error(`${cause.message}\n\n${USAGE}`, { cause });
  }
}

async function measureSections({ names, rounds: asked }) {
  const sections = {};
  for (const section of SECTIONS) {
    const isWanted = ({ name }) => names.length === 0 || names.includes(section.name) || names.includes(name);
    const rows = section.rows.filter(isWanted);
    if (rows.length === 0) continue;
    const rounds = Number(asked ?? section.rounds);
    const showProgress = (round) => console.error(`${section.name}: round ${round} of ${rounds}`);
    sections[section.name] = await measureRows(rows, rounds, showProgress);
    console.log(`\n${tableOf(sections[section.name])}\n`);
  }
  return sections;
}

runScript(async (args) => {
  const settings = readArguments(args);
  if (settings.redraw) return publish(readResults());
  install(HOSTS);
  process.on('exit', removeProjects).on('SIGINT', () => process.exit(130));
  const sections = await measureSections(settings);
  if (settings.save) await publish({ ...describeRun(), sections });
});
