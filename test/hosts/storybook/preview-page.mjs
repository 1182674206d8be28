/* global window, document */
import { setTimeout } from 'node:timers/promises';

const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

/** Runs in each page, from its start: a reload must not lose the end of a story. */
function listen() {
  if (window.parent !== window) return;
  const timer = setInterval(() => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    if (!channel) return;
    clearInterval(timer);
    for (const event of ['storyFinished', 'storyMissing', 'storyThrewException', 'playFunctionThrewException']) {
      channel.on(event, (payload) => window.report(event, payload));
    }
  });
}

/** One page of a preview, in which stories are selected as Storybook's sidebar does it. */
export class PreviewPage {
  warnings = [];
  loads = 0;
  #events = [];

  static async open(browser, origin) {
    const preview = new PreviewPage();
    const page = (preview.page = await browser.newPage());
    page.setDefaultTimeout(PATIENCE);
    page.on('domcontentloaded', () => preview.loads++);
    page.on('pageerror', (error) => console.log(`In the page: ${error.message}`));
    page.on('console', (message) => message.text().startsWith('spyswap:') && preview.warnings.push(message.text()));
    await page.exposeFunction('report', (event, payload) => void preview.#events.push({ event, payload }));
    await page.addInitScript(listen);
    await page.goto(`${origin}/iframe.html`);
    await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.storyStoreValue);
    return preview;
  }

  emit(event, payload) {
    this.#events = [];
    return this.page.evaluate((args) => window.__STORYBOOK_ADDONS_CHANNEL__.emit(...args), [event, payload]);
  }

  /** Sends an event that renders the story, and throws if the story fails. */
  async render(storyId, event = 'setCurrentStory', more = {}) {
    await this.emit(event, { storyId, ...more });
    const isEnd = ({ event, payload }) => event === 'storyMissing' || payload?.storyId === storyId;
    for (let tries = 0; !this.#events.some(isEnd); tries++) {
      if (tries > PATIENCE / 10) throw new Error(`${storyId} has not finished: ${JSON.stringify(this.#events)}`);
      await setTimeout(10);
    }
    const failure = this.#events.find(({ event }) => event !== 'storyFinished');
    if (!failure) return;
    throw new Error(
      failure.payload?.message ?? (await this.page.locator('#error-message, #error-stack').allTextContents()),
    );
  }

  /** Waits until the cards on the screen, in frames too, have these texts. */
  async showsCards(expected, root = '#storybook-root') {
    const read = (selector) =>
      [...document.querySelectorAll(`${selector} :is(.card, iframe)`)].map(
        (element) => (element.contentDocument ? element.contentDocument.querySelector('.card') : element)?.textContent,
      );
    let texts;
    for (let tries = 0; tries < PATIENCE / 100; tries++) {
      // The page may be reloading.
      texts = await this.page.evaluate(read, root).catch(() => []);
      if (texts.length === expected.length && expected.every((part, index) => texts[index]?.includes(part))) return;
      await setTimeout(100);
    }
    const text = await this.page.locator('body').innerText();
    throw new Error(`expected cards with ${JSON.stringify(expected)}, got ${JSON.stringify(texts)} in:\n${text}`);
  }

  async showsDocs(storyId, expected) {
    await this.emit('setCurrentStory', { storyId, viewMode: 'docs' });
    await this.showsCards(expected, '#storybook-docs');
    return { frames: await this.page.locator('#storybook-docs iframe').count() };
  }
}
