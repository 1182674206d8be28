import { isObjectPrototype, prototypeChain } from '../values/prototype-chain';

/*
 * `#private` fields and internal slots live on the real object alone, so a method that uses them throws when `this` is
 * a proxy. Trying it and catching the error would run its first half twice. That leaves reading its source.
 */

const NATIVE = /\{\s*\[native code\]\s*\}\s*$/;

/** Comments, strings and regular expressions; a template is matched from its start, then taken apart. */
const PROSE =
  /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\[\s\S]|[^'\\\n])*'|"(?:\\[\s\S]|[^"\\\n])*"|(?<=[(,=:[!&|?]\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/|[`{}]/;
const TEMPLATE_TEXT = /(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(`|\$\{)?/y;

const PRIVATE_NAME = /#[\p{ID_Start}$_]/u;
/** What TypeScript, Babel, SWC and esbuild turn a private name into, and the `WeakMap` idiom that they build on. */
const LOWERED_PRIVATE_NAME =
  /(?<![\w$])_+(?:class_?(?:static_?)?private|private(?:get|set|add|method|in|wrapper)\b|assertClassBrand|checkInRHS)|(?<!this\.[\w$]+)\.(?:get|has|set)\(\s*_?this\d*\s*[,)]/i;
const SUPER_MEMBER = /\bsuper\s*\.\s*([\p{ID_Continue}$]+)/gu;
/** `this` handed to a function that the source does not show, as decorators and lowered `async` methods do. */
const FORWARDS_THIS =
  /(?<!this\.[\w$]+)\.(?:call|apply)\(\s*(?:[\w$]+\s*,\s*)?_?this\d*\s*[,)]|\bsuper\s*\[|_superPropGet/;

/** Built-ins whose methods work on any object. */
const GENERIC_BUILT_INS = new Set(['Object', 'Array', 'Error']);

const codeByFunction = new WeakMap<object, string>();

/** Whether `method` fails unless `this` is `real` itself. */
export function needsRealObject(real: object, method: unknown, visited = new Set<unknown>()): boolean {
  if (typeof method !== 'function' || visited.has(method)) return false;
  visited.add(method);
  const code = codeOf(method);
  if (NATIVE.test(code)) return !isGenericBuiltIn(real, method);
  if (usesPrivateNames(code)) return true;
  if (FORWARDS_THIS.test(code) && hasHiddenState(real)) return true;
  return delegatesOf(real, code).some((delegate) => needsRealObject(real, delegate, visited));
}

function usesPrivateNames(code: string): boolean {
  return PRIVATE_NAME.test(code) || LOWERED_PRIVATE_NAME.test(code);
}

/** The functions that get `this` without going through the proxy: `super` members, and statics that it is passed to. */
function delegatesOf(real: object, code: string): unknown[] {
  const membersOf = (owners: object[], pattern: RegExp) =>
    Array.from(code.matchAll(pattern)).flatMap(([, name]) =>
      owners.flatMap((owner) => Object.values(Object.getOwnPropertyDescriptor(owner, name!) ?? {})),
    );
  return [
    ...membersOf(prototypeChain(real), SUPER_MEMBER),
    ...membersOf(classesOf(real), /\.([\w$]+)\([^()]*\bthis\s*[,)]/g),
  ];
}

export function hasHiddenState(real: object): boolean {
  return classesOf(real).some((constructor) => {
    const code = codeOf(constructor);
    return NATIVE.test(code) ? !GENERIC_BUILT_INS.has(constructor.name) : usesPrivateNames(code);
  });
}

function isGenericBuiltIn(real: object, method: unknown): boolean {
  return prototypeChain(real).some(
    (owner) =>
      (isObjectPrototype(owner) || GENERIC_BUILT_INS.has(ownConstructor(owner)?.name ?? '')) &&
      Object.values(Object.getOwnPropertyDescriptors(owner))
        .concat(Object.getOwnPropertyDescriptor(owner, Symbol.iterator) ?? [])
        .some(({ value }) => value === method),
  );
}

type Class = { name: string };

function classesOf(real: object): Class[] {
  const chain = prototypeChain(real);
  // A class that is spied on for its statics is its own holder of private names.
  if (typeof real === 'function') return chain.filter((owner): owner is Class => 'prototype' in owner);
  return chain.flatMap((owner) => ownConstructor(owner) ?? []);
}

function ownConstructor(owner: object): Class | undefined {
  const value: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value;
  return typeof value === 'function' ? value : undefined;
}

function codeOf(fn: object): string {
  let code = codeByFunction.get(fn);
  if (code === undefined) codeByFunction.set(fn, (code = withoutProse(Function.prototype.toString.call(fn))));
  return code;
}

/** Drops the text in which a `#` is no private name, such as `'#fff'`. */
function withoutProse(source: string): string {
  const prose = new RegExp(PROSE, 'g');
  const openBraces: string[] = [];
  let code = '';
  let position = 0;
  for (let match = prose.exec(source); match; match = prose.exec(source)) {
    const [token] = match;
    code += source.slice(position, match.index) + (token === '{' || token === '}' ? token : ' ');
    position = prose.lastIndex;
    if (token === '{') openBraces.push(token);
    if (token === '`' || (token === '}' && openBraces.pop() === '${')) {
      TEMPLATE_TEXT.lastIndex = position;
      if (TEMPLATE_TEXT.exec(source)?.[1] === '${') openBraces.push('${');
      position = prose.lastIndex = TEMPLATE_TEXT.lastIndex;
    }
  }
  return code + source.slice(position);
}
