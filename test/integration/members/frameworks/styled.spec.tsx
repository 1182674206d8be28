import { renderToStaticMarkup } from 'react-dom/server';
import { Spy } from 'spyswap';
import { WideButton, WideLink } from './toolbar';

const { Button, Link } = Spy.mockReactComponents('./buttons', 'Button', 'Link');

describe.each([
  ['Emotion', WideButton, Button, '<button'],
  ['styled-components', WideLink, Link, '<a'],
])('styled(Mock) of %s', (_, Wide, spy, tag) => {
  it('renders the mock', () => {
    expect(renderToStaticMarkup(<Wide title="save" />)).not.toContain(tag);
    expect(spy.getProps().title).toBe('save');
  });

  it('renders the original through a transparent mock', () => {
    spy.transparent();
    expect(renderToStaticMarkup(<Wide />)).toContain(tag);
    spy.wasCalled(1);
  });
});
