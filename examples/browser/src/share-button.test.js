import { Spy } from 'spyswap';
import { shareButton } from './share-button';

// The real clipboard asks for a permission that a headless browser does not give.
const { copy } = Spy.mockModule('./clipboard', 'copy');

async function labelAfterClick() {
  const button = shareButton('https://notes.example/42');
  button.click();
  await new Promise((resolve) => setTimeout(resolve));
  return button.textContent;
}

describe('the share button', () => {
  it('copies the link', async () => {
    copy.resolves();
    expect(await labelAfterClick()).toBe('Copied');
    copy.hasCallHistory('https://notes.example/42');
  });

  it('shows the link when copying is not allowed', async () => {
    copy.rejects('denied');
    expect(await labelAfterClick()).toBe('https://notes.example/42');
  });
});
