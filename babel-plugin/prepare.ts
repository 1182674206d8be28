import type * as t from '@babel/types';
import { findImports, type Imports } from '../rewrite/bindings';
import { withCreatedRequires } from '../rewrite/created-require';
import { isSwappable } from '../rewrite/reads';
import { findModuleCalls, findRunnerObjects } from '../rewrite/runner-mocks/calls';
import { SourceFile } from '../rewrite/source-file';
import { withEmittedExtension } from '../rewrite/sources';
import { findSpyUsage } from '../rewrite/spy-calls';
import { noteRead, noteSpecifier } from './notes';
import type { OtherPlugins } from './other-plugins';
import { frontEndFor, hostFor, type BabelHost } from './rewrite-program';

export interface PluginHost extends BabelHost {
  others: OtherPlugins;
}

const MAY_NEED_NOTES =
  /\brequire\b|createRequire|\bimport\s*[(/]|\bimport\s+[^\s{]+\s*=|mockModule|replaceModule|watchModule|mockReactComp/;

/**
 * The rewrite runs after the other plugins, when they may have lowered `import()`, destructuring and `await` beyond
 * recognition. This runs before them, and notes what the rewrite could not find out later.
 * Returns false if no note would do, and the rewrite has to run first.
 */
export function prepareProgram(program: t.Program, code: string | undefined, host: PluginHost): boolean {
  const mayMockByRunner = host.options.runnerMocks && (!code || /\b(?:jest|vi|vitest)\b/.test(code));
  if (code && !mayMockByRunner && !MAY_NEED_NOTES.test(code)) return true;
  const file = new SourceFile(frontEndFor(program, host), hostFor(host));
  if (file.survey.hasStateKey) return true;
  const imports = findImports(file);
  if (mayMockByRunner) protectRunnerCalls(file, imports, host);
  const usage = findSpyUsage(file, imports);
  const mocks = usage ? [...usage.mocks, ...usage.replacements] : [];
  // Lowered, it wraps the whole file in one statement, from which no mock could be hoisted.
  if (mocks.length > 0 && program.body.some(isUsing)) return false;
  for (const binding of withCreatedRequires(file, imports).bindings) {
    if (binding.route === 'static' || !isSwappable(binding, file)) continue;
    for (const { node } of binding.uses) noteRead(node, { name: binding.imported, source: binding.source });
  }

  // As a `require()`, a specifier is safe from the lowering of `import()`, and plugins that resolve aliases see it.
  const { types } = host;
  for (const { site, specifier, specifierNode } of mocks) {
    const [, ...attributes] = file.syntax.asImportCall(specifierNode) ?? [];
    const emitted = host.others.rewritesExtensions ? withEmittedExtension(specifier, '.js') : specifier;
    const args = [types.stringLiteral(emitted), ...(attributes as t.Expression[])];
    const carrier = Object.assign(types.callExpression(types.identifier('require'), args), { loc: specifierNode.loc });
    noteSpecifier(carrier);
    (site.node as t.CallExpression).arguments[0] = carrier;
  }
  return true;
}

/** Jest's hoister passes over a computed member, and a literal is safe from the lowering of `import()`. */
function protectRunnerCalls(file: SourceFile<t.Node>, imports: Imports<t.Node>, { types }: PluginHost): void {
  for (const { site, method, specifier } of findModuleCalls(file, imports, findRunnerObjects(file, imports))) {
    if (site.node.type !== 'CallExpression') continue;
    Object.assign(file.inner(site.node.callee), { computed: true, property: types.stringLiteral(method) });
    if (specifier !== undefined) site.node.arguments[0] = types.stringLiteral(specifier);
  }
}

function isUsing(statement: t.Statement): boolean {
  return statement.type === 'VariableDeclaration' && statement.kind.endsWith('using');
}
