/** @jest-environment jsdom */
/* global document */
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Spy } from 'spyswap';

const element = (text) => Object.assign(document.createElement('div'), { textContent: text });

it('compares DOM nodes by their markup, and prints them by their class', () => {
  const show = Spy('show');
  show(document.body.appendChild(element('a')), document.createTextNode('a'), document);
  show.wasCalledWith(element('a'), document.createTextNode('a'), document);
  expect(() => show.wasCalledWith(element('b'))).toThrow(
    'call 0: [HTMLDivElement, Text, Document]\n        --> 0 / different DOM node',
  );
});

it('prints the window', () => {
  const show = Spy('show');
  show(document.defaultView);
  expect(() => show.wasNotCalled()).toThrow('call 0: [Window{');
});

it("tells jsdom's events apart by their attributes", () => {
  const listener = Spy();
  const button = element('Save');
  button.addEventListener('saved', listener);
  button.dispatchEvent(new CustomEvent('saved', { detail: 1 }));
  listener.wasCalledWith(new CustomEvent('saved', { detail: 1 }));
  expect(() => listener.wasCalledWith(new CustomEvent('saved', { detail: 2 }))).toThrow('0 / detail / different');
});

it('renders deep spies as components, and passes them as props, with no complaint from React', () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const complaints = Spy.onMany(console, 'error', 'warn');
  const [ui, page] = [Spy.deep(), element('')];
  ui.Card.Title.returns('title');
  const root = createRoot(page);
  for (const size of [1, 2]) act(() => root.render(createElement(ui.Card.Title, { ui, size, onClose: ui.close })));
  expect(page.textContent).toBe('title');
  ui.Card.Title.hasProps({ ui, size: 2, onClose: ui.close });
  for (const spy of complaints) spy.wasNotCalled();
});
