const { median, threeDigits } = require('./figures');

/** The label, the row that has the figure, whether it is a peer's and which one's, and whether the run uses spyswap. */
const BARS = [
  { label: 'Jest, jest.mock', row: 'jest-cold', ofPeer: true },
  { label: 'Jest, spyswap', row: 'jest-cold', usesSpyswap: true },
  { label: 'Jest with SWC, jest.mock', row: 'jest-swc', ofPeer: true },
  { label: 'Rstest, rs.mock', row: 'isolate-peers', ofPeer: true, peer: 2 },
  { label: 'Vitest without isolation, vi.mock', row: 'vitest-shared', ofPeer: true },
  { label: 'Vitest without isolation, spyswap', row: 'vitest', usesSpyswap: true },
  { label: 'esbuild and Mocha, spyswap, isolate', row: 'isolate', usesSpyswap: true },
  { label: 'esbuild and Mocha, spyswap', row: 'cold', usesSpyswap: true },
];

const TITLE = '500 tests over 400 modules, from empty caches. Shorter is faster.';
const [WIDTH, MARGIN, LABELS, LONGEST, TOP, PITCH, THICKNESS] = [740, 20, 290, 360, 54, 30, 20];

// It has a background of its own, since a page's theme need not be the system's.
const STYLE = `
    text { font: 14px system-ui, sans-serif; fill: #1f2328 }
    .title { font-weight: 600 }
    .card { fill: #ffffff; stroke: #d0d7de }
    .spyswap { fill: #0969da }
    .other { fill: #8c959f }
    @media (prefers-color-scheme: dark) {
      text { fill: #e6edf3 }
      .card { fill: #0d1117; stroke: #30363d }
      .spyswap { fill: #4493f8 }
      .other { fill: #6e7681 }
    }`;

/** The suite's cold times as SVG. `rows` has the results by name. */
function drawChart(rows) {
  const shown = BARS.filter(({ row }) => row in rows);
  const times = shown.map(({ row, ofPeer, peer = 0 }) =>
    median(ofPeer ? Object.values(rows[row].peers)[peer] : rows[row].ours),
  );
  const height = TOP + shown.length * PITCH + MARGIN / 2;
  const bars = shown.map(({ label, usesSpyswap }, index) => {
    const [y, length] = [TOP + index * PITCH, Math.round((times[index] / Math.max(...times)) * LONGEST)];
    return `
  <text x="${LABELS - 10}" y="${y + 15}" text-anchor="end">${label}</text>
  <rect class="${usesSpyswap ? 'spyswap' : 'other'}" x="${LABELS}" y="${y}" width="${length}" height="${THICKNESS}" rx="2"/>
  <text x="${LABELS + length + 8}" y="${y + 15}">${threeDigits(times[index])} s</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>${TITLE}</title>
  <style>${STYLE}
  </style>
  <rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6"/>
  <text class="title" x="${MARGIN}" y="32">${TITLE}</text>${bars.join('')}
</svg>
`;
}

module.exports = { drawChart };
