const { everywhere } = require('../harness/everywhere');

module.exports = {
  ...everywhere(
    'calls, tags and new keep their receiver and their meaning',
    `import ping, { send, receiver, tools, Base } from './dep'; import * as dep from './dep';
     const none: any = undefined;
     log(send?.(), dep?.send(), dep.send?.(), (dep?.send)(), none?.[send()], dep.default?.(), dep.default(), ping\`a\`, dep.send\`a\`);
     log(receiver(), receiver?.(), receiver\`\`, (0, dep.receiver)(), tools.self(), dep.tools.self());
     log(new Base().kind, new dep.Base().kind, (new dep.Base).kind, new tools.Inner().kind, new dep.tools.Inner().kind, new dep['Base']().kind);`,
    [
      ...['real', 'real', 'real', 'real', undefined, 'real default', 'real default', 'real default', 'real'],
      ...['none', 'none', 'none', 'none', true, true],
      ...['real', 'real', 'real', 'inner', 'inner', 'real'],
    ],
  ),
  ...everywhere(
    'classes, patterns and defaults',
    `import { send, Base, LABEL, tools } from './dep'; import * as dep from './dep';
     class Child extends Base { own = send(); #hidden = send(); static shared = LABEL; static { log(send()); }
       get hidden() { return this.#hidden; } constructor(public given = send()) { super(); } }
     const child = new Child();
     log(child.kind, child.own, child.hidden, child.given, Child.shared, new (class extends dep.Base {})().kind);
     let a: any, b: any, c: any;
     ({ a = send(), [send()]: b = LABEL } = {} as any); [c = dep.LABEL] = [] as any[]; [(tools as any).extra] = [send()];
     log(a, b, c, (tools as any).extra, { LABEL }.LABEL, typeof send, (({ x = LABEL }) => x)({}));
     send: for (const key in { [LABEL]: 1 }) { log(key); continue send; }`,
    [...Array(12).fill('real'), 'function', 'real', 'real'],
  ),
  ...everywhere(
    "the user's names clash with the helper's, and with the globals that it uses",
    `import { send as __live, LABEL as __state } from './dep'; import { key } from './assign'; import { other } from './rest';
     const Symbol = 1, globalThis = 2, Error = 3, __connect = 4, __dep = 5, __spyFile = 6, __begin = 7;
     export const value = 8, __value = 9, state = 10, name = 11;
     function __loaded(__live2: number) { return __live() + __live2; }
     const { first, ...rest } = { first: key, ...{ second: other } };
     log(__state, __loaded(1), Symbol + globalThis + Error + __connect + __dep + __spyFile + __begin + value + __value + state + name, first, rest.second);`,
    ['real', 'real1', 66, 'key', 'other'],
    {
      files: { 'assign.ts': "export const key = 'key';", 'rest.ts': "export const other = 'other';" },
      compilerOptions: { target: 'es2017' },
    },
  ),
};
