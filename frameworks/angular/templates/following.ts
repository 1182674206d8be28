import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import type { Compiler } from '../../../bundlers/compile/compiler';
import { UnparsableError, parse } from '../../../bundlers/compile/parse';
import type { Source } from '../../../bundlers/compile/source';
import { appendCode } from '../append-code';
import { componentsIn } from './components';
import type { Component } from './components';
import { FOLLOW, FOLLOW_TEXT } from './follow-text';

// Angular lists the components, directives and pipes of a template while the module loads, and builds the view from
// them once. A mock that came later would miss, and one that came first would outlast its test. So the lists move into
// functions at the end of the module, where they change no line and no count of coverage.

const DEFERS = 'ɵɵdefer(';
const HAS_LISTS = /\bdependencies:|ɵɵ(?:defer|ProvidersFeature|HostDirectivesFeature)\(/;

/** The compiler, with templates that follow the mocks of what they use. */
export function followingTemplates(compiler: Compiler): Compiler {
  return { ...compiler, compile: (source) => compiler.compile({ ...source, code: withFollowing(source) }) };
}

function withFollowing(source: Source): string {
  const { code } = source;
  const defers = code.includes(DEFERS);
  if (!code.includes('ɵɵdefineComponent(') || !HAS_LISTS.test(code) || code.includes(FOLLOW)) return code;
  const edited = new MagicString(code);
  const functions: string[] = [];
  const textOf = ({ start, end }: Node): string => code.slice(start as number, end as number);

  /** Puts the name of a function in the place of an array. Blanks keep the lines, and mostly the columns. */
  function moved(array: Node): string {
    const name = `${FOLLOW}${functions.length}`;
    functions.push(`function ${name}() { return ${textOf(array)}; }`);
    const blanks = textOf(array).replace(/./g, ' ');
    edited.overwrite(
      array.start as number,
      array.end as number,
      name + blanks.replace(new RegExp(`^ {0,${name.length}}`), ''),
    );
    return name;
  }

  function callFor({ name, isStandalone, dependencies, imports, tokens }: Component): string[] {
    const settings = defers ? ['defers: true'] : [];
    if (dependencies?.type === 'ArrowFunctionExpression') settings.push(`read: ${textOf(dependencies)}`);
    if (dependencies?.type === 'ArrayExpression') {
      const read = moved(dependencies);
      settings.push(`read: ${read}`, ...(isStandalone ? [] : [`loaded: ${read}()`]));
    }
    if (imports?.type === 'ArrayExpression' && imports.elements.every(isName))
      settings.push(`imports: ${moved(imports)}`);
    if (tokens.length > 0) settings.push(`tokens: () => [${tokens.map(textOf).join(', ')}]`);
    return settings.length > 0 ? [`${FOLLOW}(${name}, { ${settings.join(', ')} });`] : [];
  }

  const calls = componentsOf(source).flatMap(callFor);
  return calls.length > 0 ? appendCode(edited.toString(), [...calls, ...functions, FOLLOW_TEXT].join('\n')) : code;
}

/** Anything else might do more than read. */
function isName(node: Node | null): boolean {
  if (node?.type === 'SpreadElement') return isName(node.argument);
  return node?.type === 'MemberExpression' ? !node.computed && isName(node.object) : node?.type === 'Identifier';
}

function componentsOf({ code, language, file }: Source): Component[] {
  try {
    return componentsIn(parse(code, language, file).program);
  } catch (error) {
    // The compiler reports it, at its place in the user's file.
    if (error instanceof UnparsableError) return [];
    throw error;
  }
}
