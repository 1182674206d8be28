import { render } from '@testing-library/react';
import { Component } from 'react';
import { Spy } from 'spyswap';

class Panel extends Component<{ size?: number }> {
  static defaultProps = { size: 2 };
  render() {
    return <h1>{this.props.size}</h1>;
  }
}

it('without the compile step, elements still suit the installed React', () => {
  const { error } = Spy.mock(console, 'error');
  const parts = { Panel, Box: (props: React.PropsWithChildren) => <b {...props} /> };
  Spy.configure({ useGenericReactMocks: true });
  Spy.mockReactComponents(parts, 'Box', 'Panel').Panel.transparent();
  const { container } = render(
    <parts.Box>
      <parts.Panel />
    </parts.Box>,
  );
  expect(container.innerHTML).toBe('<samp data-component="Box"><h1>2</h1></samp>');
  error.wasNotCalled();
});
