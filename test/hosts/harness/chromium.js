const { statSync, writeFileSync } = require('node:fs');
const { delimiter, join, resolve } = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-dev-shm-usage'],
  ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
];

/** The browser that CHROME_BIN names, as a path or as a command, or else the first one on PATH. */
function findChromium({ CHROME_BIN, PATH = '' } = process.env) {
  const onPath = (name) => PATH.split(delimiter).map((folder) => resolve(folder, name));
  const candidates = CHROME_BIN ? [resolve(CHROME_BIN), ...onPath(CHROME_BIN)] : NAMES.flatMap(onPath);
  return candidates.find(isFile);
}

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function howToGetChromium({ CHROME_BIN } = process.env) {
  const cause = CHROME_BIN
    ? `CHROME_BIN is '${CHROME_BIN}', and there is no such file.`
    : 'There is no Chromium on PATH.';
  return `${cause} Install one (Debian: apt-get install chromium), or set CHROME_BIN to a Chrome or Chromium binary.`;
}

/** Writes a script that starts Chromium with the flags of a test machine, so that no host's config has to hold them. */
function writeLauncher(folder) {
  if (process.platform === 'win32') return findChromium();
  // Chromium refuses to start as root with its sandbox on.
  const flags = process.getuid() === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS;
  const launcher = join(folder, 'chromium.sh');
  const quoted = `'${findChromium().replaceAll("'", "'\\''")}'`;
  writeFileSync(launcher, `#!/bin/sh\nexec ${quoted} ${flags.join(' ')} "$@"\n`, { mode: 0o755 });
  return launcher;
}

module.exports = { findChromium, howToGetChromium, writeLauncher };
