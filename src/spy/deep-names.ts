/** Names by which the language and tools ask a value what it is. A spy under one of them would say "yes". */
const QUESTIONS = new Set([
  ...['then', 'toJSON', '__esModule'],
  // Matchers, printers and spy libraries.
  ...['asymmetricMatch', 'jasmineToString', 'nodeType', 'tagName', '_isMockFunction'],
  ...['calledWithExactly', 'isSinonProxy'],
  // React, of a component and its prototype.
  ...['displayName', 'defaultProps', 'getDefaultProps', 'propTypes', 'PropTypes', 'contextType', 'contextTypes'],
  ...['childContextTypes', 'getDerivedStateFromProps', 'isReactComponent', 'isPureReactComponent'],
  // Vue, of a component.
  ...[
    '__isSuspense',
    '__isTeleport',
    '__isKeepAlive',
    '__asyncLoader',
    '__asyncResolved',
    '__hmrId',
    '__file',
    '__name',
  ],
  ...['__scopeId', '__cssModules', 'inheritAttrs'],
]);

/** The brands of Immutable and RxJS, React, Vue, Emotion and Angular. */
const BRANDS = /^(@@|\$\$\w|__v_|__emotion_|ɵ)/;

/** A misspelt fact must not become a spy, which would accept the call and check nothing. */
const MEANT_FOR_A_SPY = /^(was(Not)?Called|mock[A-Z])/;

/** Real APIs have methods of these names, but printers and matchers read them too, which must leave no trace. */
const READ_BY_TOOLS = new Set(['hasAttribute', 'and', 'inspect']);

/** Members of a spy, or of any function, that give way to a deep spy, since real APIs use their names. */
const GIVING_WAY = new Set(['reset', 'restore', 'configure', 'arguments', 'caller']);

/** Real APIs have these names too, so they are left out only of a spy that Vue has taken for a component. */
const VUE_OPTIONS = new Set(['props', 'emits', 'mixins', 'extends']);

export function isVueOption(key: string): boolean {
  return VUE_OPTIONS.has(key);
}

export function becomesSpy(key: string, holderIsSpy: boolean): boolean {
  return !QUESTIONS.has(key) && !BRANDS.test(key) && !(holderIsSpy && MEANT_FOR_A_SPY.test(key));
}

export function isReadByTools(key: string): boolean {
  return READ_BY_TOOLS.has(key);
}

export function givesWay(key: string): boolean {
  return GIVING_WAY.has(key);
}
