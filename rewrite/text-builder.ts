import type { Builder } from './front-end';

/** The part of a builder that the helpers are made with. */
export type PlainBuilder<N> = Pick<
  Builder<N>,
  | 'identifier'
  | 'literal'
  | 'array'
  | 'object'
  | 'member'
  | 'call'
  | 'assign'
  | 'or'
  | 'conditional'
  | 'function'
  | 'functionDeclaration'
  | 'variable'
  | 'statement'
  | 'return'
  | 'throwUnless'
>;

/** A piece of code. One that `isLoose` needs parentheses as an operand. */
export interface Text {
  text: string;
  isLoose: boolean;
}

const tight = (text: string): Text => ({ text, isLoose: false });
const loose = (text: string): Text => ({ text, isLoose: true });
const operand = ({ text, isLoose }: Text): string => (isLoose ? `(${text})` : text);
const joined = (items: Text[], separator: string): string => items.map(({ text }) => text).join(separator);
const signed = (params: string[], body: Text[]): string => `(${params.join(', ')}) { ${joined(body, ' ')} }`;

/** Compilers count these two as line breaks, and an old engine refuses them in a string. */
const SEPARATORS = /[\u2028\u2029]/g;
const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16)}`;

/** Builds one line of text in place of nodes. Names and keys are our own: a user's text only ever is a literal. */
export const textBuilder: PlainBuilder<Text> = {
  identifier: tight,
  literal: (value) => tight(JSON.stringify(value).replace(SEPARATORS, escaped)),
  array: (items) => tight(`[${joined(items, ', ')}]`),
  object(properties) {
    const members = Object.entries(properties).map(([key, { text }]) => `${key}: ${text}`);
    return tight(members.length > 0 ? `{ ${members.join(', ')} }` : '{}');
  },
  member: (object, key) => tight(operand(object) + (typeof key === 'string' ? `.${key}` : `[${key.text}]`)),
  call: (callee, args) => tight(`${operand(callee)}(${joined(args, ', ')})`),
  assign: (target, value) => loose(`${target.text} = ${value.text}`),
  or: (left, right) => loose(`${operand(left)} || ${operand(right)}`),
  conditional: (test, whenTrue, whenFalse) => loose(`${operand(test)} ? ${whenTrue.text} : ${whenFalse.text}`),
  function: (params, body) => loose(`function ${signed(params, body)}`),
  functionDeclaration: (name, params, body) => tight(`function ${name}${signed(params, body)}`),
  variable: (name, init) => tight(init ? `var ${name} = ${init.text};` : `var ${name};`),
  statement: ({ text }) => tight(`${text};`),
  return: ({ text }) => tight(`return ${text};`),
  throwUnless: (test, error) => tight(`if (!${operand(test)}) throw ${error.text};`),
};
