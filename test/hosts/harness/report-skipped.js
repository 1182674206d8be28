const { howToGetChromium } = require('./chromium');
const { examples } = require('./examples');
const { hosts, whyUnavailable } = require('./index');

/** Comes last in the output, below Jest's bare count of skipped tests. */
module.exports = function reportSkipped() {
  const skipped = [...hosts, ...examples].filter(whyUnavailable).map(({ name }) => name);
  if (skipped.length === 0) return;
  const verdict = process.env.CI ? 'These hosts could not run, which is a failure in CI' : 'SKIPPED hosts';
  console.warn(`\n${verdict}: ${skipped.join(', ')}.\n${howToGetChromium()}`);
};
