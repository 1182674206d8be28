const { everywhere } = require('../../../scenarios/harness/everywhere');

const LEGACY = {
  compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
  babel: { plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]] },
};

module.exports = {
  ...everywhere(
    'legacy decorators',
    `import { mark, send } from './dep'; import * as dep from './dep';
     const labelled = (text: string) => (...args: any[]): any => void log(text);
     @mark class One { static self = () => One; } @dep.mark class Two {}
     class Three { @labelled(send()) method(send: any) {} }
     log(One.self() === One);`,
    ['real mark', 'real mark', 'real', true],
    LEGACY,
  ),
  ...everywhere(
    'decorated parameters and metadata',
    `import { send, mark, Shape } from './dep'; import { Service } from './service';
     (Reflect as any).metadata = (key: string, types: any) => () => { if (key === 'design:paramtypes') log(types[0].loadedWith, types[1].name); };
     const inject = (text: string) => (...args: any[]) => void log(text);
     @mark class Host { constructor(service: Service, @inject(send()) private send: Shape) {} }`,
    ['real', 'Object', 'real', 'real mark'],
    {
      on: /with a Program/,
      compilerOptions: { ...LEGACY.compilerOptions, emitDecoratorMetadata: true },
      files: { 'service.ts': "import { send } from './dep'; export class Service { static loadedWith = send(); }" },
    },
  ),
};
