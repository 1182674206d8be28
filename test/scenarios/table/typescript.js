const { everywhere } = require('../harness/everywhere');

module.exports = {
  ...everywhere(
    'enums',
    `import { send, SIZE } from './dep'; import * as dep from './dep'; import { Color, Fixed } from './enums'; import * as enums from './enums';
     enum Own { A = SIZE, B = SIZE * 2, C = dep.SIZE + 3, D = Color.Green, E = 'fake real'.indexOf(send()) >= 0 ? 7 : 0, F = (log(send()), 8), G = [log(send())].length + 8 }
     enum Shadow { SIZE = 5, Next = SIZE + 1, Called = Math.abs(SIZE) + 2 }
     log(Own.A, Own.B, Own.C, Own.D, Own.E, Shadow.Next, Shadow.Called, Color[Color.Green], Fixed.One, enums.Fixed.One, Fixed['One']);`,
    ['real', 'real', 2, 4, 5, 1, 7, 6, 7, 'Green', 1, 1, 1],
    { files: { 'enums.ts': 'export enum Color { Red, Green } export const enum Fixed { One = 1 }' } },
  ),
  ...everywhere(
    'namespaces, aliases and types',
    `import { send, type Shape as Marked, Shape, Base } from './dep'; import type * as types from './dep'; import * as dep from './dep';
     import { Outer } from './spaces'; import { Only } from './types'; import type Missing from './missing';
     import Inner = Outer.Inner; import post = dep.send;
     namespace Own { export const sent = send(); export namespace Deep { export const send = () => 'local'; export const own = send(); } }
     abstract class Sub extends Base implements Shape { size = 1; declare send: typeof send; abstract go(a: typeof dep.send): Only; }
     function overloaded(a: Marked): string; function overloaded(a?: types.Shape | Missing) { return send<string>(); }
     log(Own.sent, Own.Deep.own, Inner.get(), post(), overloaded({ size: 1 }), (<any>send)(), (send satisfies unknown as any)!(), (send<string>)());`,
    ['real', 'local', 'real', 'real', 'real', 'real', 'real', 'real'],
    {
      files: {
        'spaces.ts': "import { send } from './dep'; export namespace Outer.Inner { export const get = () => send(); }",
        'types.d.ts': 'export interface Only {}',
      },
    },
  ),
  ...everywhere(
    'standard decorators',
    `import { mark, send } from './dep'; import * as dep from './dep';
     const labelled = (text: string) => (...args: any[]): any => void log(text);
     @mark class One {} @dep.mark class Two {}
     class Three { @labelled(send()) method(send: any) {} @mark accessor size = send(); @(dep.mark) static field = 1; }
     log(new Three().size);`,
    ['real mark', 'real mark', 'real', 'real mark', 'real mark', 'real'],
    { babel: { plugins: [['@babel/plugin-proposal-decorators', { version: '2023-11' }]] } },
  ),
};
