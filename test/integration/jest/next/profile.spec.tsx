import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spyswap';
import { Profile } from '@/profile';

const { nameOf } = Spy.mockModule('@/lib/user', 'nameOf');

it('mocks by an alias that only SWC knows, in a file whose imports Next.js compiles', () => {
  nameOf.returns('Ada');
  expect(renderToStaticMarkup(<Profile />)).toMatch(/^<p class="jsx-\w+ className">Ada<i>soon<\/i><\/p>$/);
});
