const contestantsOf = ({ ours, peers }) => [ours, ...Object.values(peers)];

function raise(error) {
  throw error;
}

/**
 * Samples the contestants of `rows` in turns, so that a slow spell of the machine falls on all of them.
 * Gives the rows as plain data, with the samples of each contestant. If `onFailure` returns, the run goes on without
 * the rows that failed.
 */
async function measureRows(rows, rounds, { onRound, onFailure = raise } = {}) {
  const contestants = [...new Map(rows.flatMap(contestantsOf).map((each) => [each.id, each])).values()];
  const samples = new Map(contestants.map(({ id }) => [id, []]));
  for (let round = 1; round <= rounds; round++) {
    onRound?.(round);
    const order = round % 2 ? contestants : contestants.toReversed();
    for (const { id, sample, mostSamples = rounds } of order) {
      if (!samples.has(id) || round > mostSamples) continue;
      try {
        samples.get(id).push(await sample());
      } catch (error) {
        samples.delete(id);
        onFailure(error);
      }
    }
  }

  const valuesOf = ({ id }) => samples.get(id).map(({ value }) => Number(value.toPrecision(4)));
  const complete = rows.filter((row) => contestantsOf(row).every(({ id }) => samples.has(id)));
  return complete.flatMap((row) => {
    const work = new Set(contestantsOf(row).flatMap(({ id }) => samples.get(id).map((sample) => sample.work)));
    if (work.size > 1 || !([...work][0] > 0)) {
      onFailure(new Error(`The contestants of '${row.name}' did not all do the same work: ${[...work].join(', ')}.`));
      return [];
    }
    const peers = Object.entries(row.peers).map(([label, peer]) => [label, valuesOf(peer)]);
    return [{ ...row, ours: valuesOf(row.ours), peers: Object.fromEntries(peers) }];
  });
}

module.exports = { measureRows };
