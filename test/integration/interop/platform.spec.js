/* global document, DOMRect, MouseEvent */
import { Spy } from 'spyswap';

const aborted = (reason) => {
  const controller = new AbortController();
  controller.abort(reason);
  return controller;
};
const form = (value) => {
  const data = new FormData();
  data.append('field', value);
  return data;
};
const key = (hash) => crypto.subtle.importKey('raw', new Uint8Array(32), { name: 'HMAC', hash }, false, ['sign']);
class Coded extends Event {
  constructor(code) {
    super('coded');
    this.code = code;
  }
}

/** How to make one, two values that it is told apart by, and how the first shows. A row needs the global of its name. */
const CLASSES = [
  ['Request', (url) => new Request(url), 'data:,one', 'data:,two', "url: 'data:,one'"],
  ['Request', (method) => new Request('data:,', { method }), 'PUT', 'DELETE', "method: 'PUT'"],
  ['Request', (a) => new Request('data:,', { headers: { a } }), '1', '2', "new Headers([['a', '1']])"],
  ['Request', (why) => new Request('data:,', { signal: aborted(why).signal }), 'a', 'b', "reason: 'a'"],
  ['Response', (status) => new Response('body', { status }), 200, 404, 'status: 200'],
  ['Headers', (a) => new Headers({ a }), '1', '2', "['a', '1']"],
  ['URL', (path) => new URL(`file:///${path}`), 'a', 'b', "'file:///a'"],
  ['URLSearchParams', (a) => new URLSearchParams({ a }), '1', '2', 'a=1'],
  ['URLPattern', (pathname) => new globalThis.URLPattern({ pathname }), '/a', '/b', "pathname: '/a'"],
  ['FormData', form, 'a', 'b', "['field', 'a']"],
  ['Blob', (text) => new Blob([text]), 'a', 'ab', 'size: 1'],
  ['File', (name) => new File([], name), 'a', 'b', "name: 'a'"],
  ['AbortSignal', (why) => aborted(why).signal, 'a', 'b', "reason: 'a'"],
  ['AbortController', aborted, 'a', 'b', "reason: 'a'"],
  ['Event', (type) => new Event(type), 'a', 'b', "type: 'a'"],
  ['Event', (code) => Object.assign(new Event('a'), { code }), 1, 2, 'code: 1'],
  ['Event', (code) => new Coded(code), 1, 2, 'code: 1'],
  ['CustomEvent', (id) => new CustomEvent('a', { detail: { id } }), 1, 2, 'detail: {id: 1}'],
  ['MessageEvent', (data) => new MessageEvent('a', { data }), 1, 2, 'data: 1'],
  ['MouseEvent', (clientX) => new MouseEvent('click', { clientX, view: globalThis }), 1, 2, 'clientX: 1'],
  ['DOMRect', (x) => new DOMRect(x), 1, 2, 'x: 1'],
  ['DOMTokenList', (className) => Object.assign(document.createElement('p'), { className }).classList, 'a', 'b', "'a'"],
  ['PerformanceMark', (name) => new PerformanceMark(name, { startTime: 1 }), 'a', 'b', "name: 'a'"],
  ['TextDecoder', (encoding) => new TextDecoder(encoding), 'utf-8', 'utf-16le', "encoding: 'utf-8'"],
  ['CountQueuingStrategy', (highWaterMark) => new CountQueuingStrategy({ highWaterMark }), 1, 2, 'highWaterMark: 1'],
  ['crypto', key, 'SHA-256', 'SHA-512', "'SHA-256'"],
  ['WeakRef', (target) => new WeakRef(target), { id: 1 }, { id: 2 }, 'WeakRef{target: {id: 1}}'],
  ['Intl', (currency) => new Intl.NumberFormat('en', { style: 'currency', currency }), 'EUR', 'USD', "'EUR'"],
  ['Intl', (timeZone) => new Intl.DateTimeFormat('en', { timeZone }), 'UTC', 'Asia/Tokyo', "timeZone: 'UTC'"],
  ['Intl', (tag) => new Intl.Locale(tag), 'en-GB', 'en-US', "'en-GB'"],
  ['Temporal', (text) => globalThis.Temporal.PlainDate.from(text), '2020-01-01', '2020-01-02', "'2020-01-01'"],
  ['Temporal', (hours) => globalThis.Temporal.Duration.from({ hours }), 1, 2, "'PT1H'"],
  ['WebAssembly', (value) => new WebAssembly.Global({ value: 'i32' }, value), 1, 2, 'value: 1'],
];

function calledWith(value) {
  const spy = Spy().configure({ useOwnEquals: false });
  spy(value);
  return spy;
}

it("compares and prints the platform's classes by what they tell", async () => {
  const faults = [];
  for (const [name, make, one, other, text] of CLASSES.filter(([name]) => name in globalThis)) {
    const spy = calledWith(await make(one));
    // Whatever notes the time of its making must not count.
    await new Promise((resolve) => setTimeout(resolve, 2));
    try {
      spy.wasCalledWith(await make(one));
      spy.wasNotCalledWith(await make(other));
      if (!spy.showCallArguments().includes(text)) throw new Error(`${text} is not in ${spy.showCallArguments()}`);
    } catch (error) {
      faults.push(`${name}: ${error.message}`);
    }
  }
  if (faults.length > 0) throw new Error(faults.join('\n\n'));
});

it('neither compares a body nor uses it up', async () => {
  const post = (body) => new Request('data:,', { method: 'POST', body });
  const request = post('sent');
  calledWith(request).wasCalledWith(post('other'));
  calledWith(await request.text()).wasCalledWith('sent');
  calledWith(request).wasCalledWith(post('sent'));
});

it('takes a stream for itself alone', () => {
  for (const Stream of [ReadableStream, WritableStream, TransformStream]) {
    const stream = new Stream();
    calledWith(stream).wasCalledWith(stream);
    calledWith(stream).wasNotCalledWith(new Stream());
  }
});

it('compares the target of an event only if the expected one has one', () => {
  const sentTo = (id) => {
    const event = new Event('saved');
    Object.assign(new EventTarget(), { id }).dispatchEvent(event);
    return event;
  };
  calledWith(sentTo(1)).wasCalledWith(new Event('saved'));
  calledWith(sentTo(1)).wasNotCalledWith(sentTo(2));
});

it("does not read the getters of a user's class, whatever it is called", () => {
  class Request {
    #url;
    constructor(url) {
      this.#url = url;
    }
    get url() {
      return this.#url;
    }
  }
  Object.defineProperty(Request.prototype, Symbol.toStringTag, { value: 'Request' });
  calledWith(new Request('a')).wasCalledWith(new Request('b'));

  globalThis.Letter = class Letter extends Request {
    get address() {
      return this.url;
    }
  };
  calledWith(new globalThis.Letter('a')).wasCalledWith(new globalThis.Letter('b'));
  delete globalThis.Letter;
});
