import { fireEvent, render, screen } from '@testing-library/react';
import { createRef, version } from 'react';
import { Spy } from 'spyswap';
import { Page } from './page';
import * as widgets from './widgets';

const { Badge, Counter, Field, Later, Panel, ...others } = Spy.mockReactComponents('./widgets');
const all = [Badge, Counter, Field, Later, Panel];
const REAL = '<button>dark 1</button><span>label</span><b>new</b><input name="q"><h1>TOP 2</h1><em>later</em>';

const warnings = Spy.mock(console, 'error', 'warn');
afterEach(() => {
  warnings.error.wasNotCalled();
  warnings.warn.wasNotCalled();
});

it('runs on the React that it should', () => expect(version.split('.')[0]).toBe(process.env.REACT));

it('every kind of component renders nothing and records its props alone', () => {
  expect(render(<Page />).container.innerHTML).toBe('<span>label</span>');
  Counter.hasCallHistory({ start: 1 });
  Badge.hasCallHistory({ text: 'new' });
  Field.hasProps({ name: 'q' });
  Later.hasCallHistory({ text: 'later' });
  Panel.hasCallHistory({ title: 'TOP' });
  expect([others, Reflect.get(Badge, 'displayName')]).toEqual([{}, 'Badge']);
});

it("a fact may also name React's second argument", () => {
  render(<Page />);
  const second = process.env.REACT === '18' ? {} : undefined;
  for (const spy of all) {
    spy.wasCalledWith(spy.getProps(), second);
    spy.hasCallHistory([spy.getProps(), second]);
    expect(() => spy.wasNotCalledWith(spy.getProps(), second)).toThrow('expected not to be called');
    expect(() => spy.wasCalledWith(spy.getProps(), { theme: 'dark' })).toThrow();
    expect([spy.getCallArguments().length, spy.getCallArgument(0, 1)]).toEqual([1, second]);
  }
});

it('each renders what it is told to', () => {
  for (const spy of all) spy.calls((props: object) => <i>{Object.values(props)[0]}</i>);
  expect(render(<Page />).container.textContent).toBe('1labelnewqTOPlater');
});

it('each renders the original when transparent, with its state, context and ref', async () => {
  for (const spy of all) spy.transparent();
  const field = createRef<HTMLInputElement>();
  const { container } = render(<Page field={field} />);
  await screen.findByText('later');
  expect([container.innerHTML, field.current?.name]).toEqual([REAL, 'q']);
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button').textContent).toBe('dark 2');
});

it('a mock takes a ref without a warning', () => {
  render(<Page field={createRef()} />);
  Field.wasCalled(1);
});

it('what the page captured renders the original once the mock is over', async () => {
  for (const spy of all) spy.restore();
  const { container } = render(<Page />);
  await screen.findByText('later');
  expect(container.innerHTML).toBe(REAL);
  Panel.wasNotCalled();
});

it('generic mocks render their name and children', () => {
  Spy.configure({ useGenericReactMocks: true });
  Spy.mockReactComponents(widgets, 'Badge');
  Spy.configure({ useGenericReactMocks: false });
  const Mocked = widgets.Badge as React.ElementType;
  expect(render(<Mocked text="x">child</Mocked>).container.innerHTML).toBe('<samp data-component="Badge">child</samp>');
});

it('the object form takes a function for any kind of component', () => {
  Spy.mockModule('./widgets', { Panel: () => <u />, Badge: () => <s /> });
  expect(render(<Page />).container.innerHTML).toBe('<span>label</span><s></s><u></u>');
});

it('components in a plain object can be mocked too', () => {
  const icons = { Dot: () => <i /> };
  const { Dot } = Spy.mockReactComponents(icons, 'Dot');
  expect(render(<icons.Dot />).container.innerHTML).toBe('');
  Dot.hasProps({});
});
