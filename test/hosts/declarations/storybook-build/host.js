const { readCounts, specsToStories, writeOptions } = require('../../storybook/harness');

module.exports = {
  title: "Storybook's built preview",
  runner: readCounts,
  browser: true,
  toolchains: ['storybook', 'node22'],
  env: { STORYBOOK_DISABLE_TELEMETRY: '1', CI: '1' },
  // Stories have no suites and no hooks around them.
  cases:
    /^(?:basic\/[az]|constants|load-time|look|packages|react|routes|unchanged|new\/(?:replace|exact\/(?:exact|while)))/,
  isolate: 'never',
  prepare: specsToStories,
  setOptions: writeOptions,
  commands: ['storybook build --loglevel warn --quiet --preview-only -o out', 'node ../../storybook/drive.mjs out'],
};
