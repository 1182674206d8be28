import { copy } from './clipboard';

export function shareButton(link) {
  const button = document.createElement('button');
  button.textContent = 'Copy link';
  button.addEventListener('click', async () => {
    try {
      await copy(link);
      button.textContent = 'Copied';
    } catch {
      button.textContent = link;
    }
  });
  return button;
}
