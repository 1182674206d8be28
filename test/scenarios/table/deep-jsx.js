const SPY = "import { Spy } from 'spyswap';";

module.exports = {
  'tags far down in one tree follow their mocks': {
    files: {
      'main.ts': `${SPY} import { renderToStaticMarkup } from 'react-dom/server'; import { page } from './page';
        const mock = () => Spy.mockModule('./parts', { Leaf: () => 'fake ', Icon: () => 'fake icon' });
        log(renderToStaticMarkup(page())); mock(); log(renderToStaticMarkup(page()));`,
      'page.tsx': `import { Box, Leaf } from './parts'; import * as parts from './parts';
        export const page = () => ${'<Box><>'.repeat(10)}<Leaf></Leaf>{[1].map((key) => <Leaf key={key} />)}<parts.Icon />${'</></Box>'.repeat(10)};`,
      'parts.ts': `export const Box = ({ children }: any) => children;
        export const Leaf = () => 'leaf ', Icon = () => 'icon';`,
    },
    logs: ['leaf leaf icon', 'fake fake fake icon'],
  },
};
