const { everywhere } = require('../../../scenarios/harness/everywhere');

/** A line break in the wrong place would end each of these statements early. */
const BROKEN_LINES = `import { send as Send, send, LABEL } from './dep'; import * as dep from './dep';
  function called() { return ( // why
    send()
  ) }
  function member() { return (
    /* one
       two */ dep // three
    .LABEL as any
  ) }
  function asDefault() { return (
    // why
    dep.default as any
  )() }
  function thrown() { try { throw (
    // why
    LABEL as any) } catch (error) { return error } }
  function* tag() { yield (
    // why
    <Send />) }
  export default <Send />;
  log(called(), member(), asDefault(), thrown(), tag().next().value.type(), (<Send />).type(), /*#__PURE__*/ send());`;
const LOGS = ['real', 'real', 'real default', 'real', 'real', 'real', 'real'];

module.exports = {
  ...everywhere('comments and line breaks after return, throw and yield', BROKEN_LINES, LOGS, { extension: 'tsx' }),
  ...everywhere('the same with retainLines', BROKEN_LINES, LOGS, {
    extension: 'tsx',
    on: /Babel/,
    babel: { config: { retainLines: true } },
  }),
  ...everywhere(
    'lines that end in CR alone, or in a line separator',
    "import { send } from './dep' // one\nimport { LABEL } from './dep'\nlog(send(), // two\nLABEL)\u2028log(1)",
    ['real', 'real', 1],
    { save: (text) => text.replaceAll('\n', '\r') },
  ),
  ...everywhere(
    'decorators that are left to a later tool',
    `import { mark, send } from './dep'; import * as dep from './dep';
     const labelled = (text: string) => (...args: any[]): any => void log(text);
     @mark @dep.mark @labelled(send()) export class Marked { @dep.mark method() {} }`,
    ['real mark', 'real', 'real mark', 'real mark'],
    {
      on: /ES modules/,
      compilerOptions: { target: 'esnext' },
      babel: { plugins: [['@babel/plugin-syntax-decorators', { version: '2023-11' }]] },
      lowerLater: true,
    },
  ),
};
