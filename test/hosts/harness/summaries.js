/** How each runner words the counts in its summary. Every match adds up, so a host may run its runner twice. */
const SUMMARIES = {
  jest: { passed: /^Tests: .*?(\d+) passed/gm, failed: /^Tests: .*?(\d+) failed/gm },
  vitest: { passed: /^ +Tests .*?(\d+) passed/gm, failed: /^ +Tests .*?(\d+) failed/gm },
  mocha: { passed: /^ +(\d+) passing/gm, failed: /^ +(\d+) failing/gm },
  node: { passed: /^[#ℹ] pass (\d+)/gm, failed: /^[#ℹ] (?:fail|cancelled) (\d+)/gm },
  bun: { passed: /^ *(\d+) pass$/gm, failed: /^ *(\d+) fail$/gm },
  jasmine(output) {
    const failed = sum(output, /^\d+ specs?, (\d+) failures?/gm);
    const pending = sum(output, /^\d+ specs?, .*?(\d+) pending/gm);
    return { passed: sum(output, /^(\d+) specs?, /gm) - failed - pending, failed };
  },
  // These two print their running totals again and again.
  karma(output) {
    const [executed, failed] = last(output, /Executed (\d+) of \d+(?: \((\d+) FAILED\))?/g);
    return { passed: executed - failed, failed };
  },
  'web-test-runner'(output) {
    const [passed, failed] = last(output, /(\d+) passed, (\d+) failed/g);
    return { passed, failed };
  },
};

/** The numbers of passed and failed tests in what `runner` printed. */
function readCounts(runner, output) {
  const summary = typeof runner === 'string' ? SUMMARIES[runner] : runner;
  if (!summary) throw new Error(`Unknown runner '${runner}'. The runners are: ${Object.keys(SUMMARIES).join(', ')}.`);
  if (typeof summary === 'function') return summary(output);
  return { passed: sum(output, summary.passed), failed: sum(output, summary.failed) };
}

function sum(output, pattern) {
  return [...output.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);
}

function last(output, pattern) {
  const [, first = 0, second = 0] = [...output.matchAll(pattern)].at(-1) ?? [];
  return [Number(first), Number(second)];
}

module.exports = { readCounts };
