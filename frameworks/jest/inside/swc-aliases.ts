import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as t from '@babel/types';
import type MagicString from 'magic-string';
import { babel } from '../../../bundlers/compile/babel';
import { UnparsableError, parse } from '../../../bundlers/compile/parse';
import { languageOf } from '../../../bundlers/compile/source';
import type { FileJob } from '../file-job';
import type { Mapped } from '../source-maps';
import type { SwcOptions, SwcTransform } from './swc-api';

// SWC applies `paths` to imports, so Jest may know nothing of them. It passes over the `require()` that a test file's
// imports and mocks become, and so they are resolved beforehand.

const TAKES_SPECIFIER = /^(?:(?:mock|automock|watch|replace)Module|mockReactComponents)$/;

interface Specifier {
  node: t.Node;
  value: string;
}

/** The file with the specifiers that SWC would give its imports and mocks. Nothing if they are the same. */
export function withResolvedAliases(
  { file, settings }: FileJob,
  code: string,
  options: SwcOptions,
  swc: SwcTransform,
): Mapped | undefined {
  const { isolate, importSources } = settings.options;
  const mayDefer = isolate !== undefined || importSources.some((source) => code.includes(source));
  if (!mayDefer || !(options.jsc?.paths || options.jsc?.baseUrl || existsSync('.swcrc'))) return undefined;
  const specifiers = specifiersIn(code, file).filter(({ value }) => !value.startsWith('.'));
  const resolved = specifiers.length > 0 ? resolveAll(specifiers, options, swc) : [];
  if (specifiers.every(({ value }, index) => value === resolved[index])) return undefined;

  const text = new (createRequire(__filename)('magic-string') as typeof MagicString)(code);
  specifiers.forEach(({ node, value }, index) =>
    text.update(node.start as number, node.end as number, JSON.stringify(resolved[index] ?? value)),
  );
  const map = { ...text.generateMap({ hires: 'boundary' }), sources: [file], sourcesContent: [code] };
  return { code: text.toString(), map };
}

function specifiersIn(code: string, file: string): Specifier[] {
  const found: Specifier[] = [];
  try {
    babel.types().traverseFast(parse(code, languageOf(file), file).program, (parent) => {
      const node = specifierOf(parent);
      if (node?.type === 'StringLiteral') found.push({ node, value: node.value });
      if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return;
      found.push({ node, value: node.quasis[0]?.value.cooked ?? '' });
    });
  } catch (error) {
    if (!(error instanceof UnparsableError)) throw error;
  }
  return found;
}

function specifierOf(node: t.Node): t.Node | undefined {
  if (node.type === 'ImportDeclaration' || node.type === 'ImportExpression') return node.source;
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const isOnRunner = 'object' in callee && callee.object.type === 'Identifier' && callee.object.name === 'jest';
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' && TAKES_SPECIFIER.test(name.name) && !isOnRunner ? node.arguments[0] : undefined;
}

/** Asks SWC by having it compile a list of them, in this file's place. */
function resolveAll(specifiers: Specifier[], options: SwcOptions, swc: SwcTransform): string[] {
  const list = specifiers.map(({ value }) => `import(${JSON.stringify(value)});`).join('\n');
  const jsc = { ...options.jsc, experimental: { plugins: [] } };
  const { code } = swc(list, { ...options, jsc, sourceMaps: false, module: { type: 'es6' } });
  return specifiersIn(code, 'list.js').map(({ value }) => value);
}
