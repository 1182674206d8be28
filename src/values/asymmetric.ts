import { dialect } from './dialect';
import { isObject, peek } from './kinds';
import type { Printer } from './printer';

/** `expect.any(Number)`, `jasmine.objectContaining({})` and the like. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown, tools?: unknown): unknown;
  $$typeof?: unknown;
  sample?: unknown;
  toAsymmetricMatcher?(): unknown;
  jasmineToString?(print: (value: unknown) => string): unknown;
}

export function isMatcher(value: unknown): value is AsymmetricMatcher {
  return typeof peek(value, 'asymmetricMatch') === 'function';
}

type Equals = (actual: unknown, expected: unknown) => boolean;

export function matcherAccepts(matcher: AsymmetricMatcher, actual: unknown, equals: Equals): boolean {
  // Jasmine's matchers need the tools. Vitest's would take a second argument for a list of equality testers.
  return Boolean(matcher.$$typeof ? matcher.asymmetricMatch(actual) : matcher.asymmetricMatch(actual, tools(equals)));
}

/** A matcher that only the runner's own `expect` can run. */
export function isNativeMatcher(value: unknown): boolean {
  return dialect.nativeMatcher(value) !== undefined;
}

export function nativeMatcherAccepts(matcher: unknown, actual: unknown): boolean {
  return dialect.nativeMatcher(matcher)?.(actual) ?? false;
}

function tools(equals: Equals) {
  return {
    equals,
    contains(collection: unknown, item: unknown): boolean {
      if (typeof collection === 'string') return collection.includes(item as string);
      return isObject(collection) && Array.from(collection as never).some((member) => equals(member, item));
    },
  };
}

/** Writes the matcher as its runner would, and says whether it has a way to. */
export function describeMatcher(
  printer: Printer,
  matcher: AsymmetricMatcher,
  writeValue: (printer: Printer, value: unknown) => void,
): boolean {
  if (typeof matcher.toAsymmetricMatcher === 'function') {
    printer.write(String(matcher.toAsymmetricMatcher()));
  } else if (typeof matcher.jasmineToString === 'function') {
    printer.write(String(matcher.jasmineToString((value) => printer.aside((aside) => writeValue(aside, value)))));
  } else if (matcher.$$typeof && 'sample' in matcher) {
    printer.write(`${String(matcher)} `);
    writeValue(printer, matcher.sample);
  } else {
    return false;
  }
  return true;
}
