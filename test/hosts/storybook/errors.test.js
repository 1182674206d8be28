const { runHost, testOn } = require('../harness');

const HOST = 'storybook-build';

const main = (stories, addons) =>
  `export default ${JSON.stringify({ framework: '@storybook/react-vite', stories: [`../stories/${stories}.stories.ts`], addons })};`;

testOn(HOST)('without the addon, a stories file names it, whether compiled or not', async () => {
  const files = {
    '.storybook/main.mjs': main('@(file|story)', []),
    '.storybook/preview.tsx': 'export default {};',
    'vite.config.mjs': `import spyswap from 'spyswap/vite';
      export default { plugins: [spyswap({ exclude: ['node_modules', '**/story.stories.ts'] })] };`,
  };
  const { output } = await runHost(HOST, { specs: {}, files });
  expect(output).toMatch(/× file > First\n.*runs without the addon.*\s+addons: \['spyswap\/storybook'\]/);
  expect(output).toMatch(/× story > Unmocked\n.*was not compiled by spyswap[^×]*addons: \['spyswap\/storybook'\]/);
});

testOn(HOST)('code under test that is not compiled stops the build', async () => {
  const addon = { name: 'spyswap/storybook', options: { include: ['**/*.stories.ts'] } };
  const { status, output } = await runHost(HOST, {
    specs: {},
    files: { '.storybook/main.mjs': main('file', [addon]) },
  });
  expect(status).not.toBe(0);
  expect(output.replace(/[│\s]+/g, ' ')).toMatch(
    /file.stories.ts is compiled, but none of the code under test, such as stories\/Card.tsx.*options: { include:/,
  );
});
