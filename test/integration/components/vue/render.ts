import { createApp, type Component } from 'vue';

export function render(component: Component): HTMLElement {
  const element = document.createElement('div');
  createApp(component).mount(element);
  return element;
}
