import { Spy } from 'spyswap';
import { h } from 'vue';
import Profile from './Profile.vue';
import { render } from './render';
import Report from './Report.vue';

Spy.replaceModule('./Chart.vue', () => ({
  default: { props: ['title'], setup: (props) => () => h('p', props.title) },
}));

const avatar = Spy.replaceModule('./Avatar.vue');

it('takes a deep spy for a component', () => {
  const warn = Spy.on(console, 'warn');
  expect(render(Profile).textContent).toBe('');
  expect(avatar.default.getCallArgument().name).toBe('Ada');
  warn.wasNotCalled();
});

it('replaces a component that cannot load', () => expect(render(Report).textContent).toBe('Sales'));
