/* global log */
// Runs inside each generated program, as a package that no compiler touches. It provides their globals.
'use strict';

const originals = new Map();
const readers = [];
const reassignments = [];
const tests = [];

/** An original by its identity, and anything else by what it does. */
function describe(value) {
  if (originals.has(value)) return `the real ${originals.get(value)}`;
  if (typeof value === 'object') return `an object like ${value?.tag}`;
  if (typeof value !== 'function') return value;
  const { tag } = new value();
  return tag ? `a class like ${tag}` : `a function like ${value()}`;
}

Object.assign(globalThis, {
  element: (type, props, ...children) => ({ type, props, children }),
  answer(tag, receiver) {
    return `${tag} on ${receiver === undefined ? 'nothing' : receiver === globalThis ? 'the global' : 'a module'}`;
  },
  register(module, values) {
    for (const [name, value] of Object.entries(values)) originals.set(value, `${module}.${name}`);
  },
  original: (wanted) => [...originals].find(([, name]) => name === wanted)?.[0] ?? 'shadow',
  onRead: (index, read) => void (readers[index] = read),
  /** For a read made while its file loads: what it saw then is looked at in every test. */
  keep(index) {
    const kept = [];
    readers[index] = (see) => kept.forEach((value) => see(value));
    return (value) => void kept.push(value);
  },
  async readAll(moment) {
    for (const [index, read] of readers.entries()) {
      try {
        await read((value) => log(`${moment}, read ${index}: ${describe(value)}`));
      } catch (error) {
        log(`${moment}, read ${index}: ${error.name}`);
      }
    }
  },
  onReassign: (reassign) => void reassignments.push(reassign),
  reassignAll: () => reassignments.forEach((reassign) => reassign()),
  it: (_, body) => void tests.push(body),
  async runTests() {
    for (const body of tests) await body();
  },
});
