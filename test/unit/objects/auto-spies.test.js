const { readdirSync } = require('node:fs');
const { join } = require('node:path');

// The suite that test/hosts/objects.test.js runs on the built package, here on the source.
const suite = join(__dirname, '../../objects/auto-spies');
for (const name of readdirSync(suite)) if (name.endsWith('.spec.ts')) require(join(suite, name));
