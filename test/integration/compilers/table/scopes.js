const { everywhere } = require('../../../scenarios/harness/everywhere');

module.exports = {
  ...everywhere(
    'exports that are named by strings',
    `import { 'a-b' as dashed, '*' as star, 'import()' as odd, 'it\\'s "x"' as quoted } from './names'; import * as names from './names';
     log(dashed(), star, odd.plain, quoted, names['a-b'](), names['*']);`,
    ['real', 'star', 'odd', 'real', 'real', 'star'],
    {
      files: {
        'names.ts': `export { send as 'a-b', LABEL as 'it\\'s "x"' } from './dep';
          const star = 'star', odd = { plain: 'odd' }; export { star as '*', odd as 'import()' };`,
      },
    },
  ),
  ...everywhere(
    'a name is looked up from where it is evaluated',
    `import { send } from './dep';
     const local = () => 'local';
     function inDefault(first = send()) { var send: any = local; return first; }
     const inKey = { [send()](send: any) { return send(); } };
     class InKey { [send()](send: any) {} field = send(); }
     switch (log(send())) { default: const send = local; log(send()); }
     function besideType() { type send = string; interface Other { send: send } return send(); }
     const Named = class send { static own = typeof send.call; };
     log(inDefault(), Object.keys(inKey)[0], Object.getOwnPropertyNames(InKey.prototype)[1], besideType(), Named.own);`,
    ['real', 'local', 'real', 'real', 'real', 'real', 'function'],
  ),
  ...everywhere(
    'a namespace is the receiver of its functions',
    "import * as dep from './dep'; log(dep.receiver(), (dep.receiver)(), dep.receiver`a`, dep.receiver?.());",
    Array(4).fill('function'),
    { on: /Babel|TypeScript/ },
  ),
  ...everywhere(
    'names that shadow an import, lowered to ES5',
    `import { send, LABEL } from './dep';
     const local = () => 'local';
     function inDefault(first = send()) { var send: any = local; return first + send(); }
     function inRest(...send: any[]) { return send[0](); }
     function inPattern({ send }: any, [LABEL]: any) { return send() + LABEL; }
     function* steps() { let send = local; yield send(); { const LABEL = 'block'; yield LABEL; } yield LABEL; }
     class Sender { field = send(); send() { return send(); } }
     const object = { send() { return send(); }, LABEL: () => LABEL };
     try { throw { send: local }; } catch ({ send }: any) { log(send()); }
     for (const LABEL of ['loop']) (() => log(LABEL, send()))();
     log(inDefault(), inRest(local), inPattern({ send: local }, ['!']), ...steps());
     log(new Sender().field, new Sender().send(), object.send(), object.LABEL(), object.send.name);`,
    ['local', 'loop', 'real', 'reallocal', 'local', 'local!', 'local', 'block', ...Array(5).fill('real'), 'send'],
    { on: /Babel/, babel: { config: { targets: { ie: '11' } } } },
  ),
  ...everywhere(
    'types and ambient declarations shadow nothing',
    `import { send } from './dep'; import type { Shape as __live } from './dep';
     declare global { var send: any } declare module 'other' { export const send: any } declare const __connect: any;
     namespace Types { export type send = 1 }
     function besideInterface() { interface send {} return send(); }
     function generic<send>(given?: send) { return send(); }
     function besideEnum() { enum send { First } return send.First; }
     class Holder { constructor(private send: any = 1) {} method() { return send(); } }
     log(send(), besideInterface(), generic(), besideEnum(), new Holder().method());`,
    ['real', 'real', 'real', 0, 'real'],
  ),
  ...everywhere(
    'aliases: exported, chained, in a namespace, and of a local value',
    `import * as dep from './dep'; import { send } from './dep';
     export import post = dep.send; import again = post;
     namespace Inner { import own = dep.send; export const sent = own(); }
     namespace Local { export const send = () => 'local'; }
     namespace Other { import send = Local.send; export const sent = send(); }
     log(post(), again(), Inner.sent, Other.sent, send());`,
    ['real', 'real', 'real', 'local', 'real'],
    { on: /TypeScript|bundle/ },
  ),
  ...everywhere(
    'the decorator of a parameter does not see the parameter',
    `import { send } from './dep';
     const inject = (text: string) => (...args: any[]) => void log(text);
     class Host { constructor(@inject(send()) private send: any) {} method(@inject(send()) send: any, @inject(send()) other = 1) {} }`,
    ['real', 'real', 'real'],
    { on: /TypeScript|bundle/, compilerOptions: { experimentalDecorators: true } },
  ),
  ...everywhere(
    'a module, an exports and a globalThis of its own',
    `import { send } from './dep';
     const module = { id: 1 }, exports = 2; export default 5;
     log(((globalThis: any) => send())(1), module.id, exports);`,
    ['real', 1, 2],
    { on: /Babel|ES modules|bundle/ },
  ),
};
