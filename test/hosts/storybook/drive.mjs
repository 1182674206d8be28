// node drive.mjs FOLDER|dev: shows each story of a preview in one page, first to last and back, and prints the results.

import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { PreviewPage } from './preview-page.mjs';
import { serveFolder, startDevServer } from './servers.mjs';
import { visits, WITH_FRAMES } from './visits.mjs';

const isDev = process.argv[2] === 'dev';
const server = await (isDev ? startDevServer() : serveFolder(process.argv[2]));
const failures = new Map();

async function check(name, step) {
  failures.set(name, failures.get(name));
  await step().catch((error) => {
    failures.set(name, error);
    console.log(`× ${name}\n${error.message}`);
  });
}

const browser = await chromium.launch({ executablePath: process.env.CHROME_BIN });
try {
  const { entries } = await (await fetch(`${server.origin}/index.json`)).json();
  const stories = Object.values(entries).filter(({ type, tags }) => type === 'story' && tags.includes('test'));
  const name = ({ title, name }) => `${title} > ${name}`;

  const first = await PreviewPage.open(browser, server.origin);
  for (const [id, visit] of Object.entries(visits).reverse()) {
    if (id in entries && !(isDev && WITH_FRAMES.includes(id))) await check(`a visit to ${id}`, () => visit(first));
  }
  for (const story of stories) await check(name(story), () => first.render(story.id));
  // In a page of its own the files load in the other order, too. The dev server takes seconds for each page or frame.
  const second = isDev ? first : await PreviewPage.open(browser, server.origin);
  if (!isDev) for (const story of stories.toReversed()) await check(name(story), () => second.render(story.id));
  if (!isDev) await check('no page is reloaded', async () => assert.deepEqual([first.loads, second.loads], [1, 1]));
  for (const warning of new Set([...first.warnings, ...second.warnings])) console.log(warning);
} finally {
  await browser.close();
  server.stop();
}

for (const [name, error] of failures) if (!error) console.log(`✓ ${name}`);
process.exitCode = [...failures.values()].some(Boolean) ? 1 : 0;
