// These suites run under every runner and in a browser, so they bring their own assertions.

/** Unlike JSON, tells `undefined`, `null` and a missing key apart. */
const show = (value) =>
  JSON.stringify(value, (_, part) => {
    if (part instanceof Map) return { map: [...part] };
    if (part instanceof Error) return `<${part.name}: ${part.message}>`;
    return ['undefined', 'function', 'symbol'].includes(typeof part) ? `<${String(part)}>` : part;
  });

export function same(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`Expected ${show(expected)}, got ${show(actual)}`);
}

export function identical(actual, expected) {
  if (!Object.is(actual, expected)) throw new Error(`Expected the very ${show(expected)}, got ${show(actual)}`);
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected an error from ${action}`);
}

export function failsWith(action, ...parts) {
  const { message } = thrownBy(action);
  for (const part of parts) if (!message.includes(part)) throw new Error(`Expected "${part}" in:\n${message}`);
}

export function rejectionOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, got ${show(value)}`)),
    (reason) => reason,
  );
}

/** The running runner's own matcher for any number. Mocha has none, and gets one of the same shape. */
export function anyNumber() {
  if (typeof jasmine !== 'undefined') return jasmine.any(Number);
  if (typeof expect !== 'undefined') return expect.any(Number);
  return { asymmetricMatch: (value) => typeof value === 'number' };
}

/** Subscribes, and returns the live list of what arrives: values as they are, then 'complete' or `{ error }`. */
export function eventsOf(observable) {
  const events = [];
  observable.subscribe({
    next: (value) => events.push(value),
    error: (error) => events.push({ error }),
    complete: () => events.push('complete'),
  });
  return events;
}
