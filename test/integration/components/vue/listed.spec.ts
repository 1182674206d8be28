import { Spy } from 'spyswap';
import { h } from 'vue';
import Listed from './Listed.vue';
import { render } from './render';

const avatar = Spy.mockModule('./Avatar.vue', { default: ({ name }) => h('i', `fake ${name}`) });

it('reaches a child that is listed in components', () => expect(render(Listed).textContent).toBe('fake Ada 2.00'));

it('lets a test change that child', () => {
  avatar.default.returns('other');
  expect(render(Listed).textContent).toBe('other 2.00');
});
