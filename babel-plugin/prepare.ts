import type * as t from '@babel/types';
import { findImports } from '../rewrite/bindings';
import { isSwappable } from '../rewrite/reads';
import { SourceFile } from '../rewrite/source-file';
import { findSpyUsage } from '../rewrite/spy-calls';
import { noteRead, noteSpecifier } from './notes';
import { frontEndFor, hostFor, type BabelHost } from './rewrite-program';

const MAY_NEED_NOTES = /\brequire\b|\bimport\s*(?:\(|\/\*)|\bimport\s+[^\s{]+\s*=|mockModule|watchModule|mockReactComp/;

/**
 * The rewrite runs after the other plugins, when they may have lowered `import()`, destructuring and `await` beyond
 * recognition. This runs before them, and notes what the rewrite could not find out later.
 */
export function prepareProgram(program: t.Program, code: string | undefined, host: BabelHost): void {
  if (code && !MAY_NEED_NOTES.test(code)) return;
  const file = new SourceFile(frontEndFor(program, host), hostFor(host));
  if (file.survey.hasStateKey) return;
  const imports = findImports(file);
  for (const binding of imports.bindings) {
    if (binding.route === 'static' || !isSwappable(binding, file)) continue;
    for (const { node } of binding.uses) noteRead(node, binding.imported);
  }

  // As a `require()`, a specifier is safe from the lowering of `import()`, and plugins that resolve aliases see it.
  const { types } = host;
  for (const { site, specifier, specifierNode } of findSpyUsage(file, imports)?.mocks ?? []) {
    const [, ...attributes] = file.syntax.asImportCall(specifierNode) ?? [];
    const args = [types.stringLiteral(specifier), ...(attributes as t.Expression[])];
    const carrier = Object.assign(types.callExpression(types.identifier('require'), args), { loc: specifierNode.loc });
    noteSpecifier(carrier);
    (site.node as t.CallExpression).arguments[0] = carrier;
  }
}
