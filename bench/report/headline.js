const { verdict } = require('./figures');

/** The README's claims: the rows that each needs, and its text from their ratios. */
const CLAIMS = [
  [
    ['isolate'],
    (ratio) =>
      `With the option \`isolate\`, each test file has its own modules, as in Jest. esbuild and Mocha, build included, then\n` +
      `  run **${ratio.toFixed(1)}×** as fast as Jest with \`jest.mock\`, from empty caches.`,
  ],
  [
    ['cold', 'warm'],
    (cold, warm) =>
      `With shared modules, esbuild and Mocha run **${cold.toFixed(1)}×** as fast as Jest with \`jest.mock\` from empty caches,\n` +
      `  and **${warm.toFixed(1)}×** with warm ones, build included.`,
  ],
  [
    ['vitest-shared'],
    (ratio) =>
      `Vitest with \`isolate: false\` takes ${ratio.toFixed(2)}× the time of \`vi.mock\`, which can do without isolation too\n` +
      '  if a set-up file calls `vi.resetModules()`.',
  ],
  [
    ['jest-cold', 'jest-warm'],
    (cold, warm) =>
      `Jest shares no modules, so it gains nothing: it takes ${cold.toFixed(2)}× the time of \`jest.mock\` cold, and\n` +
      `  ${warm.toFixed(2)}× warm.`,
  ],
];

/** A list of the claims whose rows have been measured. */
function headline(rows) {
  return CLAIMS.filter(([names]) => names.every((name) => name in rows))
    .map(([names, claim]) => `- ${claim(...names.map((name) => verdict(rows[name]).ratio))}`)
    .join('\n');
}

module.exports = { headline };
