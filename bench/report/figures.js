function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Half the distance from the lowest sample to the highest, as a share of the median. */
function spread(samples) {
  return (Math.max(...samples) - Math.min(...samples)) / 2 / median(samples);
}

/**
 * Compares the medians of spyswap and of its best peer, or with `everyRound` the samples of spyswap's worst round.
 * `holds` is undefined for a row without a target.
 */
function verdict({ ours, peers, kind, target, everyRound }) {
  const best = (figureOf) => Math.min(...Object.values(peers).map(figureOf));
  const share = everyRound
    ? Math.max(...ours.map((sample, round) => sample / best((samples) => samples[round])))
    : median(ours) / best(median);
  const ratio = kind === 'faster' ? 1 / share : share;
  return { ratio, holds: target && (kind === 'faster' ? ratio >= target : ratio <= target) };
}

const threeDigits = (value) => value.toLocaleString('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

module.exports = { median, spread, threeDigits, verdict };
