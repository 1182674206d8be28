const { default: Sequencer } = require('@jest/test-sequencer');

const LONGEST = /(?:cases(?:-main|-isolated)?|scenarios[\\/]\w+)\.test\.js$/;

/**
 * Without timings from an earlier run, Jest starts with the largest files. These are the smallest and take longest, so
 * one core would end up running them alone.
 */
module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    const rank = ({ path }) => (LONGEST.test(path) ? 0 : 1);
    return (await super.sort(tests)).sort((one, other) => rank(one) - rank(other));
  }
};
