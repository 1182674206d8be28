const SPY = "import { Spy } from 'spyswap';";

module.exports = {
  'a module that a test mocks loads under the mocks of the file': {
    files: {
      'main.ts': `${SPY} import { listen, loaded } from './server';
        Spy.mockModule('./config', { load: () => 'fake' });
        const mock = () => Spy.mockModule('./server', { listen: () => 'fake listen' });
        log(loaded); mock(); log(listen());`,
      'server.ts': "import { load } from './config'; export const loaded = load(); export function listen() {}",
      'config.ts': "export const load = () => 'real';",
    },
    logs: ['fake', 'fake listen'],
  },
  'a namespace that holds nothing but a default export': {
    files: {
      'main.ts': `${SPY} import { run } from './app';
        Spy.mockModule('./dep', { send: () => 'fake' });
        log(run());`,
      'app.ts': "import * as barrel from './barrel'; export const run = () => [barrel][0].default();",
      'barrel.ts': "export { send as default } from './dep';",
      'dep.ts': "export const send = () => 'real';",
    },
    logs: ['fake'],
  },
};
