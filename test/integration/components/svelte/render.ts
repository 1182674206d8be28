import { flushSync, mount, type Component } from 'svelte';

export function render(component: Component): HTMLElement {
  const target = document.createElement('div');
  mount(component, { target });
  flushSync();
  return target;
}
