import { Spy } from 'spyswap';
import { h } from 'vue';
import { render } from './render';
import Report from './Report.vue';

Spy.replaceModule('./Chart.vue', () => ({
  default: { props: ['title'], setup: (props) => () => h('p', props.title) },
}));

it('replaces a component that cannot load', () => expect(render(Report).textContent).toBe('Sales'));
