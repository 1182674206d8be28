import { peek, type ReactElement, read } from './kinds';
import type { Printer } from './printer';

type WriteValue = (printer: Printer, value: unknown) => void;

export function writeJsx(printer: Printer, element: ReactElement, writeValue: WriteValue): void {
  const { type, key, props } = element;
  // An element that was made while rendering leads to all of React's tree.
  if (peek(element, '_owner')) printer.whole = false;
  const tag = tagFor(type);
  const attributes = Object.keys(props)
    .filter((name) => name !== 'children')
    .sort()
    .map((name) => [name, read(props, name)] as const);

  printer.write(`<${tag}`);
  for (const [name, value] of [...attributes, ['key', key ?? undefined] as const]) {
    if (value === undefined) continue;
    if (typeof value === 'string') {
      printer.write(` ${name}="${value}"`);
    } else {
      printer.write(` ${name}={`);
      writeValue(printer, value);
      printer.write('}');
    }
  }

  const { children } = props;
  if (children === undefined || children === null) return printer.write(' />');
  printer.write('>');
  if (typeof children === 'string') printer.write(children);
  else printer.writeEach(Array.isArray(children) ? children : [children], '', (child) => writeValue(printer, child));
  printer.write(`</${tag}>`);
}

function tagFor(type: unknown): string {
  if (typeof type === 'string') return type;
  if (type === Symbol.for('react.fragment')) return 'Fragment';
  const name = typeof type === 'function' && peek(type, 'name');
  return (typeof name === 'string' && name) || 'UNKNOWN';
}
