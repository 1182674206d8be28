import { describeMatcher, isNativeMatcher, isMatcher } from './asymmetric';
import { writeJsx } from './jsx';
import { type Bag, bytesOf, constructorOf, isDomNode, isError, isObject, isReactElement } from './kinds';
import { isTypedArray, peek, read, tagOf, Unreadable } from './kinds';
import { IGNORE, markerRuleOf } from './marker-brand';
import { asOwnWork } from './own-work';
import { platformState } from './platform';
import { Printer } from './printer';
import { deepSpyText, isSpy } from './spy-brand';

/** Any value as one line that reads like code. It never throws, and it marks what it cuts at the size limit. */
export function serialize(value: unknown): string {
  return print(value).text;
}

export function print(value: unknown): { text: string; whole: boolean } {
  const printer = new Printer();
  asOwnWork(() => writeValue(printer, value));
  return printer;
}

function writeValue(printer: Printer, value: unknown): void {
  if (printer.full) return;
  if (isObject(value)) printer.enter(value, () => writeObject(printer, value));
  else printer.write(primitiveText(value));
}

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return value.includes("'") && !value.includes('"') ? `"${value}"` : `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (value === IGNORE) return '>IGNORED<';
  const registeredAs = typeof value === 'symbol' ? Symbol.keyFor(value) : undefined;
  return registeredAs === undefined ? String(value) : `Symbol.for(${primitiveText(registeredAs)})`;
}

function functionText(value: unknown): string {
  if (isSpy(value)) return 'spy';
  return nameOf(value) || (tagOf(value) === 'AsyncFunction' ? 'AsyncFunction' : 'Function');
}

function nameOf(value: unknown): string {
  const name = peek(value, 'name');
  return typeof name === 'string' ? name : '';
}

function writeObject(printer: Printer, value: Bag): void {
  const deepSpy = deepSpyText(value);
  if (deepSpy) return printer.write(deepSpy);
  if (typeof value === 'function') return printer.write(functionText(value));
  if (value instanceof Unreadable) return printer.writeGap('>UNREADABLE<');
  if (Array.isArray(value)) return writeList(printer, itemsOf(value));

  const rule = markerRuleOf(value);
  if (rule) {
    return printer.write(`SpyComparator{_func: ${rule.kind === 'COMPARE' ? functionText(rule.accepts) : 'Function'}}`);
  }
  if (isMatcher(value) && describeMatcher(printer, value, writeValue)) return;
  if (isNativeMatcher(value)) return printer.write(tagOf(value));
  if (isReactElement(value)) return writeJsx(printer, value, writeValue);
  if (isError(value)) return writeNew(printer, String(value.name), value.message);
  if (!writeBuiltIn(printer, value)) writeInstance(printer, value);
}

/** Writes an object whose contents are not in its keys, and says whether it was one. */
function writeBuiltIn(printer: Printer, value: object): boolean {
  const tag = tagOf(value);
  switch (tag) {
    case 'RegExp':
      printer.write(String(value));
      return true;
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
      writeNew(printer, tag, value.valueOf());
      return true;
    case 'URL':
    case 'URLSearchParams':
      writeNew(printer, tag, String(value));
      return true;
    case 'Set':
    case 'Map':
    case 'Headers':
    case 'FormData':
      if (!(Symbol.iterator in value)) return false;
      printer.write(`new ${tag}(`);
      writeList(printer, value as Iterable<unknown>);
      printer.write(')');
      return true;
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
    case 'DataView':
      writeIndexed(printer, tag, bytesOf(value as ArrayBuffer));
      return true;
    default:
      return false;
  }
}

function writeInstance(printer: Printer, value: Bag): void {
  const name = nameOf(constructorOf(value));
  if (/^HTML\w*Element$/.test(name) || isDomNode(value)) return printer.writeGap(name);
  if (isTypedArray(value)) return writeIndexed(printer, name, value);
  const state = platformState(value);
  // A runner's own diff sees nothing of such a state.
  if (state) printer.whole = false;
  writeEntries(printer, name === 'Object' ? '' : name, state ?? value, Object.keys(state ?? value).sort());
}

function writeIndexed(printer: Printer, name: string, items: Uint8Array): void {
  writeEntries(printer, name, items, items.keys());
}

function writeEntries(printer: Printer, name: string, holder: object, keys: Iterable<string | number>): void {
  printer.write(`${name}{`);
  printer.writeEach(keys, ', ', (key) => {
    printer.write(`${key}: `);
    writeValue(printer, read(holder, key));
  });
  printer.write('}');
}

function writeNew(printer: Printer, name: string, argument: unknown): void {
  printer.write(`new ${name}(`);
  writeValue(printer, argument);
  printer.write(')');
}

function writeList(printer: Printer, items: Iterable<unknown>): void {
  printer.write('[');
  printer.writeEach(items, ', ', (item) => writeValue(printer, item));
  printer.write(']');
}

function* itemsOf(array: unknown[]): Iterable<unknown> {
  for (let index = 0; index < array.length; index++) yield read(array, index);
}
