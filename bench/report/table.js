const { median, spread, threeDigits, verdict } = require('./figures');

function cellsOf(row) {
  const { name, title, unit, ours, peers, kind, target } = row;
  const range = (samples) => (samples.length > 1 ? ` ±${Math.round(spread(samples) * 100)}%` : '');
  const figure = (samples) =>
    unit === 'copies' ? `${median(samples)}` : `${threeDigits(median(samples))} ${unit}${range(samples)}`;
  const { ratio, holds } = verdict(row);
  return [
    `\`${name}\``,
    title,
    figure(ours),
    Object.entries(peers)
      .map(([label, samples]) => `${label}: ${figure(samples)}`)
      .join('; '),
    kind === 'faster' ? `${ratio.toFixed(1)}× as fast` : `${ratio.toFixed(2)}×`,
    target ? `${kind === 'faster' ? '≥' : '≤'} ${target}×, ${holds ? 'met' : '**missed**'}` : '',
  ];
}

/** Markdown, with the columns aligned so that it reads in a terminal too. */
function markdownTable(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((cells) => cells[column].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function tableOf(rows) {
  return markdownTable(['Row', 'Measure', 'Result', 'Against', 'Ratio', 'Target'], rows.map(cellsOf));
}

module.exports = { markdownTable, tableOf };
