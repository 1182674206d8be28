const SPY = "import { Spy } from 'spyswap';";
const dep = "export function send(to?: string) { return 'real'; } export default function ping() { return 'pong'; }";

/** `app.ts` exports `run`, whose result is logged with `send` and the default export of `dep.ts` mocked. */
const reaches = (app, logs, { files, ...rest } = {}) => ({
  files: {
    'main.ts': `${SPY} import { run } from './app';
      Spy.mockModule('./dep', { send: () => 'fake', default: () => 'fake ping' });
      export const main = async () => log(...(await run()));`,
    'dep.ts': dep,
    [/<\w/.test(app) ? 'app.tsx' : 'app.ts']: app,
    ...files,
  },
  logs,
  ...rest,
});

module.exports = {
  'named, renamed and default imports': reaches(
    `import ping, { send, send as post, default as also } from './dep';
     export const run = () => [send(), post(), ping(), also()];`,
    ['fake', 'fake', 'fake ping', 'fake ping'],
  ),
  'a namespace: called, indexed, destructured, spread and passed on': reaches(
    `import * as dep from './dep';
     const key = 'send';
     const use = (module: any) => module.send();
     export const run = () => {
       const { send } = dep;
       return [dep.send(), dep[key](), send(), ({ ...dep }).send(), use(dep), dep.default(), dep?.send?.()];
     };`,
    ['fake', 'fake', 'fake', 'fake', 'fake', 'fake ping', 'fake'],
  ),
  're-exports of every kind': reaches(
    `import { send, post, ping, all, local } from './barrel'; import * as barrel from './barrel'; import last from './barrel';
     export const run = () => [send(), post(), ping(), all.send(), local(), barrel['al' + 'l'].send(), last()];`,
    ['fake', 'fake', 'fake ping', 'fake', 'fake', 'fake', 'fake'],
    {
      files: {
        'barrel.ts': `export * from './dep'; export { send as post, default as ping } from './dep';
          export * as all from './dep'; import { send as local } from './dep'; export { local }; export default local;`,
      },
    },
  ),
  'import(), awaited and chained': reaches(
    `export const run = async () => {
       const { send } = await import('./dep');
       const whole = await import('./dep');
       return [send(), whole.send(), (await import('./dep')).send(), await import('./dep').then((m) => m.send())];
     };`,
    ['fake', 'fake', 'fake', 'fake'],
  ),
  'require(), in each way of keeping its result': reaches(
    `const dep = require('./dep'); const { send, send: post } = require('./dep'); const one = require('./dep').send;
     export const run = () => [dep.send(), send(), post(), one(), require('./dep').send()];`,
    ['fake', 'fake', 'fake', 'fake', 'fake'],
    { on: /CommonJS|bundle/ },
  ),
  'import = require()': reaches(
    "import dep = require('./dep'); import send = dep.send; export const run = () => [dep.send(), send()];",
    ['fake', 'fake'],
    { on: /CommonJS|bundle/ },
  ),
  'every position in which an import can be read': reaches(
    `import { send } from './dep';
     class Fields { own = send(); static shared = send; [send()]() { return 'method'; } }
     const withDefault = (fn = send) => fn();
     export const run = () => {
       const { picked = send } = {} as any;
       return [
         { send }.send(), [send][0](), send\`tag\`, send?.(), (send as any)(), send!(), (0, send)(), send.call(null),
         \`\${send()}\`, new Fields().own, Fields.shared(), (new Fields() as any).fake(), withDefault(), picked(),
       ];
     };`,
    [...Array(11).fill('fake'), 'method', 'fake', 'fake'],
  ),
  'a call in an enum': reaches(
    "import { send } from './dep'; enum Kind { Fixed = 1, Computed = String(send()) } export const run = () => [Kind.Computed];",
    ['fake'],
  ),
  'names that shadow an import stay what they are': reaches(
    `import { send } from './dep';
     const real = () => 'local';
     function parameter(send: any) { return send(); }
     function hoistedVar() { { var send = real; } return send(); }
     function declared() { return send(); function send() { return 'local'; } }
     function caught() { try { throw real; } catch (send: any) { return send(); } }
     const named = function send(again?: boolean): string { return again ? 'local' : send(true); };
     class Holder { value: string; constructor(private send: any) { this.value = send(); } }
     function beside() { { const send = real; send(); } return send(); }
     export const run = () => [parameter(real), hoistedVar(), declared(), caught(), named(), new Holder(real).value, beside()];`,
    ['local', 'local', 'local', 'local', 'local', 'local', 'fake'],
  ),
  'a parameter that holds the real function is not swapped': {
    files: {
      'main.ts': `${SPY} import { viaParameter } from './app';
        const { send } = Spy.mockModule('./dep', 'send');
        log(viaParameter(send.getOriginal()));`,
      'app.ts':
        "import { send } from './dep'; export const kept = send; export const viaParameter = (send: any) => send();",
      'dep.ts': dep,
    },
    logs: ['real'],
  },
  'JSX tags: plain, nested, as members, as attributes': {
    files: {
      'main.tsx': `${SPY} import { renderToStaticMarkup } from 'react-dom/server'; import { Page } from './page';
        Spy.mockModule('./box', { Box: ({ children, side }: any) => <i>{side}{children}</i> });
        log(renderToStaticMarkup(<Page />));`,
      'page.tsx': `import { Box } from './box'; import * as all from './box';
        export const Page = () => <><Box side=<Box>a</Box>><Box /></Box><all.Box>b</all.Box></>;`,
      'box.tsx': 'export const Box = (props: any) => <b />;',
    },
    logs: ['<i><i>a</i><i></i></i><i>b</i>'],
  },
  'a CommonJS package, through its default, named and namespace imports': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('mailer', { send: () => 'fake' }); log(...run());`,
      'app.ts': `import mailer, { send } from 'mailer'; import * as all from 'mailer';
        export const run = () => [mailer.send(), send(), all.send(), all.default.send(), mailer.other()];`,
      'node_modules/mailer/index.js': "exports.send = () => 'real'; exports.other = () => 'other';",
    },
    logs: ['fake', 'fake', 'fake', 'fake', 'other'],
  },
  'a CommonJS export that is mocked through a barrel': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('./barrel', { send: () => 'fake' }); log(run());`,
      'app.ts': "import mailer from 'mailer'; export const run = () => mailer.send();",
      'barrel.ts': "export { send } from 'mailer';",
      'node_modules/mailer/index.js': "exports.send = () => 'real';",
    },
    logs: ['fake'],
  },
  'a built-in that is also a member of another': {
    files: {
      'main.ts': `${SPY} import { run } from './app';
        Spy.mockModule('node:fs/promises', { __esModule: true, readFile: () => 'fake' }); log(...run());`,
      'app.ts': `import fs, { promises } from 'fs'; import * as all from 'node:fs';
        export const run = () => [fs.promises.readFile('a'), promises.readFile('a'), all.promises.readFile('a')];`,
    },
    logs: ['fake', 'fake', 'fake'],
  },
  'a package that exports a function with members': {
    files: {
      'main.ts': `${SPY} import { run } from './app';
        Spy.mockModule('http-get', { post: () => 'fake post' }); log(...run());
        function later() { Spy.mockModule('http-get', { default: () => 'fake get' }); log(...run()); } later();`,
      'app.ts': "import get from 'http-get'; export const run = () => [get(), get.post()];",
      'node_modules/http-get/index.js': "module.exports = () => 'get'; module.exports.post = () => 'post';",
    },
    logs: ['get', 'fake post', 'fake get', 'fake post'],
  },
  'a package that exports an instance with private fields': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; Spy.mockModule('client', { query: () => 'fake' }); log(...run());`,
      'app.ts': "import client from 'client'; export const run = () => [client.query(), client.count()];",
      'node_modules/client/index.js':
        "module.exports = new (class { #count = 7; query() { return 'real'; } count() { return this.#count; } })();",
    },
    logs: ['fake', 7],
  },
  'files that are CommonJS throughout': {
    on: /CommonJS|bundle/,
    files: {
      'main.js': `const { Spy } = require('spyswap'); const { loaded, run } = require('./app');
        Spy.mockModule('./dep', { send: () => 'fake', LIMIT: 2 }); log(loaded, ...run());`,
      'app.js': `const { send, LIMIT } = require('./dep'); const dep = require('./dep');
        module.exports = { loaded: send(), run: () => [send(), dep.send(), LIMIT, dep.LIMIT] };`,
      'dep.js': "module.exports = { send: () => 'real', LIMIT: 1 };",
    },
    logs: ['fake', 'fake', 'fake', 2, 2],
  },
  'a reassigned export is followed': {
    files: {
      'main.ts': `${SPY} import { run } from './app'; import { upgrade } from './dep';
        Spy.mockModule('./dep', { send: () => 'fake' }); upgrade(); log(run());`,
      'app.ts': "import { send } from './dep'; export const run = () => send();",
      'dep.ts': "export let send = () => 'first'; export const upgrade = () => { send = () => 'second'; };",
    },
    logs: ['fake'],
  },
};
