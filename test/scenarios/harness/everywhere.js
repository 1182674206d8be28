const DEP = `
  export function send(...args: any[]): any { return 'real'; }
  export default function ping(...args: any[]): any { return 'real default'; }
  export class Base { kind = 'real'; }
  export function mark(...args: any[]): any { log('real mark'); }
  export function receiver(this: any) { return this === undefined ? 'none' : typeof this.send; }
  export const tools = { Inner: class { kind = 'inner'; }, self() { return this === tools; } };
  export const LABEL = 'real';
  export const SIZE = 2;
  export interface Shape { size: number }`;

const MOCK = `Spy.mockModule('./dep', {
  send: () => 'fake', default: () => 'fake default', mark: () => log('fake mark'), LABEL: 'fake',
  Base: function (this: any) { this.kind = 'fake'; },
});`;

const faked = (value) => (typeof value === 'string' ? value.replaceAll('real', 'fake') : value);

/**
 * Two scenarios from `code` that imports './dep' and logs as it loads. With nothing mocked it logs `logs`, as it does
 * without the plugin. Under a mock it logs 'fake' for each 'real', both as code under test and as the test file itself,
 * whose imports are deferred. `save` changes the text of each file.
 */
function everywhere(title, code, logs, { extension = 'ts', files, mock = '', save = (text) => text, ...rest } = {}) {
  const saved = (own) =>
    Object.fromEntries(
      Object.entries({ 'dep.ts': DEP, ...files, ...own }).map(([name, text]) => [name, save(text, name)]),
    );
  const test = [
    code,
    "import { Spy } from 'spyswap';",
    "import { loaded } from './app';",
    MOCK,
    mock,
    'loaded();',
  ].join('\n');
  return {
    [`${title}: nothing mocked`]: { files: saved({ [`main.${extension}`]: code }), logs, unchanged: true, ...rest },
    [`${title}: mocked`]: {
      files: saved({ [`main.${extension}`]: test, [`app.${extension}`]: `${code}\nexport function loaded() {}` }),
      logs: [...logs, ...logs].map(faked),
      ...rest,
    },
  };
}

module.exports = { everywhere };
