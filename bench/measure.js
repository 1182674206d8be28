/**
 * Samples the contestants of `rows` in turns, so that a slow spell of the machine falls on all of them.
 * Gives the rows as plain data, with the samples of each contestant.
 */
async function measureRows(rows, rounds, onRound) {
  const contestantsOf = ({ ours, peers }) => [ours, ...Object.values(peers)];
  const contestants = [...new Map(rows.flatMap(contestantsOf).map((each) => [each.id, each])).values()];
  const samples = new Map(contestants.map(({ id }) => [id, []]));
  for (let round = 1; round <= rounds; round++) {
    onRound?.(round);
    const order = round % 2 ? contestants : contestants.toReversed();
    for (const { id, sample } of order) samples.get(id).push(await sample());
  }

  const valuesOf = ({ id }) => samples.get(id).map(({ value }) => Number(value.toPrecision(4)));
  return rows.map((row) => {
    const work = new Set(contestantsOf(row).flatMap(({ id }) => samples.get(id).map((sample) => sample.work)));
    if (work.size > 1 || !([...work][0] > 0)) {
      throw new Error(`The contestants of '${row.name}' did not all do the same work: ${[...work].join(', ')}.`);
    }
    const peers = Object.entries(row.peers).map(([label, peer]) => [label, valuesOf(peer)]);
    return { ...row, ours: valuesOf(row.ours), peers: Object.fromEntries(peers) };
  });
}

module.exports = { measureRows };
