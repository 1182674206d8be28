import { createRequire } from 'node:module';
import { chromium } from 'playwright';

const browser = await chromium.launch({ executablePath: process.env.CHROME_BIN });
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error, (process.exitCode = 1)));
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('mocha/mocha.js') });
  await page.evaluate("mocha.setup({ ui: 'bdd', reporter: function () {} }) && 0");
  await page.addScriptTag({ path: 'out/specs.mjs' });
  const { passes, failures } = await page.evaluate(`new Promise((resolve) => {
    const failures = [];
    const run = mocha.run(() => resolve({ passes: run.stats.passes, failures }));
    run.on('fail', (test, error) => failures.push(test.fullTitle() + ': ' + error.stack));
  })`);
  console.log(`${failures.join('\n')}\n  ${passes} passing\n  ${failures.length} failing`);
} finally {
  await browser.close();
}
