// Runs outside Jest, whose `require` cannot load oxc. Reads `{ name: code }`, and prints where the two parsers differ.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compileFunction } = require('node:vm');
const { VISITOR_KEYS } = require('@babel/types');
const { buildSync } = require('esbuild');

const ROOT = join(__dirname, '../../..');
const SOURCES = [
  'native/parse-natively',
  'compile/parse',
  'compile/rewrite-source',
  'compile/source',
  '../rewrite/options',
];

function loadSources() {
  const contents = SOURCES.map((path) => `export * from './${path}';`).join('\n');
  const settings = { bundle: true, write: false, platform: 'node', packages: 'external' };
  const [{ text }] = buildSync({ stdin: { contents, resolveDir: join(ROOT, 'bundlers') }, ...settings }).outputFiles;
  const module = {};
  compileFunction(text, ['module', 'require', '__filename'])(module, require, __filename);
  return module.exports;
}

const { languageOf, parse, parseNatively, resolveOptions, rewriteSource } = loadSources();

const TYPE_FIELD = /^(?:(?:superT|t)ype(?:Annotation|Parameters|Arguments)|returnType|implements|assertions)$/;
const TYPE = /^TS(?:Interface|TypeAlias|IndexSignature)/;
const FACTS = 'name operator kind computed shorthand async generator await declare static phase'.split(' ');
/** Babel has these where oxc has none, or lets them start at a decorator. Nothing is written in their place. */
const UNPLACED = /^(?:Program|ExportNamespaceSpecifier|TemplateElement|TSParameterProperty)$/;

/** All that a rule or the printer may read of one node. */
function factsOf(node, parent) {
  const facts = { type: node.type };
  for (const name of FACTS) if (node[name] && typeof node[name] !== 'object') facts[name] = node[name];
  if (node.type === 'ObjectProperty') delete facts.kind;
  if (/^Optional/.test(node.type)) facts.optional = node.optional;
  if (/^(?:String|Numeric|Boolean|Directive)Literal$/.test(node.type) && parent.type !== 'JSXAttribute')
    facts.value = node.value;
  if (node.type === 'TemplateElement') facts.value = node.value.cooked;
  facts.isType = (node.importKind ?? node.exportKind) === 'type';
  const isDecoratedParameter = (node.left ?? node).decorators?.length && !/^Class|Method$/.test(node.type);
  if (!UNPLACED.test(node.type) && !isDecoratedParameter && parent.type !== 'PrivateName') {
    facts.place = [node.start, node.end, node.loc.start.line, node.loc.start.column, node.loc.start.index];
  }
  return JSON.stringify(facts);
}

function treeDifference(babel, native, parent) {
  if (!babel || !native) return babel || native ? `${(babel ?? native).type} in ${parent.type}` : undefined;
  // oxc keeps no parentheses around what is assigned to.
  const isTarget = /^(?:Assignment|Update|For|Array|ObjectProperty|Rest)/.test(parent.type);
  if (isTarget && babel.type === 'ParenthesizedExpression' && native.type !== babel.type)
    return treeDifference(babel.expression, native, parent);
  const [expected, actual] = [factsOf(babel, parent), factsOf(native, parent)];
  if (expected !== actual) return `${expected} became ${actual}`;
  for (const field of TYPE.test(babel.type) ? [] : VISITOR_KEYS[babel.type]) {
    if (TYPE_FIELD.test(field)) continue;
    const [ours, theirs] = [babel, native].map((node) => [node[field] ?? []].flat());
    for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
      const difference = treeDifference(ours[index], theirs[index], babel);
      if (difference) return difference;
    }
  }
}

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    return { error: error.message };
  }
}

function outputDifference(file, code) {
  const common = { code, file, language: languageOf(file), typesRemain: languageOf(file) !== 'js' };
  const options = resolveOptions({}, 'a test');
  return [{ defaultHoist: 'await' }, { defaultHoist: 'require', factory: { globs: true } }].flatMap((settings) => {
    const [expected, actual] = [true, false].map((babelOnly) =>
      JSON.stringify(
        outcomeOf(() => rewriteSource({ source: { ...common, ...settings, babelOnly }, filename: file, options })),
      ),
    );
    return expected === actual ? [] : `${expected} became ${actual}`;
  })[0];
}

const result = { differences: [], leftToBabel: [] };
for (const [file, code] of Object.entries(JSON.parse(readFileSync(0, 'utf8')))) {
  const native = parseNatively(code, languageOf(file));
  if (!native) result.leftToBabel.push(file);
  const babel = native && outcomeOf(() => parse(code, languageOf(file), file));
  const difference =
    native && (babel.error ?? treeDifference(babel.program, native.program, {}) ?? outputDifference(file, code));
  if (difference) result.differences.push(`${file}: ${difference}`);
}
console.log(JSON.stringify(result));
