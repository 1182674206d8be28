const { fake, mocking } = require('../harness/mocking');

const SPY = "import { Spy } from 'spyswap';";
const [R, F] = ['real', 'fake'];
const mailer = { 'node_modules/mailer/index.js': "exports.send = exports.twin = () => 'real';" };

/** `make` leaves `load`, a function that requires. */
const created = (make) =>
  mocking(
    {
      'app.ts': `${make}
        const os = load('node:os'); const { type } = load('node:os');
        export const run = () => [os.type(), type(), load('node:os').type()].map((each) => each === 'fake');`,
    },
    [false, false, false],
    { [fake('node:os', 'type')]: [true, true, true] },
  );

const metadata = (imports, type) => ({
  files: {
    'main.ts': `${SPY} import { seen } from './di'; import './service';
      Spy.mockModule('./repo', { Repo: class { kind = 'fake'; } });
      log(seen.map((Class: any) => new Class().kind));`,
    'repo.ts': "export class Repo { kind = 'real'; } export class Other { kind = 'other'; }",
    'di.ts': `export const seen: unknown[] = []; export const mark = (): any => () => {};
      (Reflect as any).metadata = (key: string, value: unknown) => () => void seen.push(...[value].flat());`,
    'service.ts': `import { mark } from './di'; import { Other } from './repo'; ${imports}
      @mark() export class Service { @mark() field!: ${type}; constructor(other: Other, repo: ${type}) {} }`,
  },
  compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
  on: /TypeScript/,
  logs: [[F, 'other', F]],
});

module.exports = {
  'Spy.on and Spy.mock of a default import reach named importers': mocking(
    {
      ...mailer,
      'app.ts': "import all, { send, twin } from 'mailer'; export const run = () => [send(), all.send(), twin()];",
    },
    [R, R, R],
    { "Spy.on(mailer, 'send').returns('fake')": [F, F, R] },
    { top: "import mailer from 'mailer';" },
  ),
  'Spy.on of a required module reaches destructured importers': mocking(
    { ...mailer, 'app.js': "const { send } = require('mailer'); exports.run = () => send();" },
    R,
    { "Spy.on(require('mailer'), 'send').returns('fake')": F, "Spy.on(mailer, 'send').returns('fake')": F },
    { top: "const mailer = require('mailer');", on: /CommonJS|bundle/ },
  ),
  'Spy.on of a built-in that is a member of another': mocking(
    { 'app.ts': "import { opendir } from 'node:fs/promises'; export const run = () => 'returns' in opendir;" },
    false,
    { "Spy.on(fs.promises, 'opendir')": true, "Spy.on(promises, 'opendir')": true },
    { top: "import fs, { promises } from 'node:fs';" },
  ),
  "Spy.on of an ES module's default export changes that object alone": mocking(
    {
      'logger.ts': "export const info = () => 'real'; export default { info };",
      'app.ts': "import logger, { info } from './logger'; export const run = () => [logger.info(), info()];",
    },
    [R, R],
    { "Spy.on(logger, 'info').returns('fake')": [F, R] },
    { top: "import logger from './logger';" },
  ),
  'createRequire under any name': created("import { createRequire as make } from 'module'; const load = make('/');"),
  'createRequire as a member, assigned later': created(
    "import all from 'node:module'; let load: any; load = all.createRequire('/');",
  ),
  'createRequire as one of two choices': created(
    "import * as all from 'node:module'; const load = (globalThis as any).none ?? all.createRequire('/');",
  ),
  'decorator metadata of a named import': metadata("import { Repo } from './repo';", 'Repo'),
  'decorator metadata of a member of a namespace': metadata("import * as all from './repo';", 'all.Repo'),
};
