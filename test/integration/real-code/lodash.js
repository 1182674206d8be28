import _, * as named from './lodash/lodash.js';

const people = () => [
  { name: 'first one', age: 31, tags: ['a', 'b'], born: new Date(0) },
  { name: 'Second-One', age: 24, tags: ['b'], likes: new Map([[1, { deep: true }]]) },
];

/** These wait, draw lots or count across calls. */
const UNREPEATABLE = /^(?:debounce|throttle|defer|delay|now|random|sample|sampleSize|shuffle|uniqueId|mixin|default)$/;

function attempt(method, args) {
  try {
    return JSON.stringify(method(...args), (key, value) => (typeof value === 'function' ? 'a function' : value));
  } catch (error) {
    return error.message;
  }
}

export function work() {
  const methods = Object.entries(named).filter(
    ([name, value]) => typeof value === 'function' && !UNREPEATABLE.test(name),
  );
  return [
    methods.map(([name, method]) => [
      name,
      ...[
        [people(), 'age'],
        [[3, 1, [2, 1]], 2],
        ['déjà vu, Foo', 3],
        [people()[0], people()[1]],
      ].map((args) => attempt(method, args)),
    ]),
    _(people()).filter('age').sortBy('age').map('name').map(_.camelCase).value(),
    _.template('<%= name %> is <%- age %>')({ name: 'it', age: '<3' }),
    _.isEqual(_.cloneDeep(people()), people()),
  ];
}

export const probe = () => [
  named.get({ a: 1 }, 'a'),
  named.at({ a: 1 }, 'a')[0],
  named.map([{ a: { b: 1 } }], 'a.b')[0],
];
