import { Spy } from 'spyswap';
import { h, nextTick } from 'vue';
import Avatar from './Avatar.vue';
import Cart from './Cart.vue';
import Form from './Form.vue';
import Listed from './Listed.vue';
import Profile from './Profile.vue';
import { render } from './render';

Spy.mockModule('../prices', { total: () => 1 });

it('reaches <script>, <script setup> and the template', () => {
  Spy.mockModule('../prices', { total: () => 2, format: () => 'one', CURRENCY: 'USD' });
  expect(render(Cart).textContent).toBe('1 2 one USD');
});

it('reaches the methods of the Options API', () => {
  Spy.mockModule('../prices', { format: () => 'two' });
  expect(render(Listed).textContent).toBe('real Ada two');
});

it('leaves a child out, and records its props', () => {
  const avatar = Spy.mockModule('./Avatar.vue');
  expect([render(Profile).textContent, Object.keys(avatar), Avatar.displayName]).toEqual(['', ['default'], 'Avatar']);
  avatar.default.wasCalledWith({ name: 'Ada' }, Spy.IGNORE);
});

it('watches a child, which keeps its model, slots and attributes', async () => {
  const field = Spy.watchModule('./Field.vue', 'default');
  const button = render(Form).querySelector('button');
  button.click();
  await nextTick();
  expect(button.outerHTML).toBe('<button class="wide">2a!</button>');
  field.default.hasCallHistory([{ modelValue: 'a' }, Spy.IGNORE], [{ modelValue: 'a!' }, Spy.IGNORE]);
});

it('takes a function for a child, and records its props', () => {
  const avatar = Spy.mockModule('./Avatar.vue', { default: ({ name }) => h('i', `fake ${name}`) });
  expect(render(Profile).textContent).toBe('fake Ada');
  avatar.default.wasCalledWith({ name: 'Ada' }, Spy.IGNORE);
});

it('lets the function emit', async () => {
  Spy.mockModule('./Avatar.vue', { default: (_, { emit }) => h('button', { onClick: () => emit('pick', 'Grace') }) });
  const element = render(Profile);
  element.querySelector('button').click();
  await nextTick();
  expect(element.textContent).toBe('Grace');
});

it('takes a component for a child', () => {
  Spy.mockModule('./Avatar.vue', { default: { props: ['name'], emits: ['pick'], render: () => h('i', 'stub') } });
  expect(render(Profile).textContent).toBe('stub');
});

it('is real afterwards', () => {
  expect([render(Profile).textContent, render(Cart).textContent]).toEqual(['real Ada', '1 1 1.00 EUR']);
});
