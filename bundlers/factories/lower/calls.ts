import type * as t from '@babel/types';
import type { Site } from '../../../rewrite/front-end';
import { BUNDLED_MODULE } from '../../../rewrite/module-contract';
import type { SourceFile } from '../../../rewrite/source-file';
import { isParsed } from '../../print/node-printer';
import type { NodePrinter, Parsed, Patch } from '../../print/node-printer';
import type { FactorySettings, LinkRequest } from './plan';

type CallKind = 'import' | 'require';

/** Sends `import()` and `require()` through the module's table, and notes what they may load. */
export class CallLowering {
  /** Filled as the calls are printed, so one that the rewrite has dropped links nothing. */
  private readonly printed = new Map<string, LinkRequest>();

  /** To be made before the rewrite. */
  constructor(
    private readonly file: SourceFile<t.Node>,
    private readonly settings: FactorySettings,
    private readonly patches: Patch[],
  ) {
    for (const { node } of file.survey.importCalls) {
      const { source, options } = node as t.ImportExpression;
      this.patchCallee(node as Parsed, 'import', source, attributesIn(options));
    }
    for (const site of file.usesOf('require', undefined)) this.lowerRequire(site);
  }

  get requests(): LinkRequest[] {
    return [...this.printed.values()];
  }

  /** Writes a call that the rewrite has built, if it is one that loads a module. */
  writeBuilt(call: t.CallExpression, printer: NodePrinter): boolean {
    const { callee, arguments: args } = call;
    const [first] = args;
    // A deferred import gives a namespace as it is, so it needs no interop.
    const isInterop = callee.type === 'MemberExpression' && (callee.property as t.Identifier).name === 'interop';
    if (isInterop && first?.type === 'CallExpression' && !isParsed(first)) return this.writeBuilt(first, printer);
    const isRequire = callee.type === 'Identifier' && callee.name === 'require';
    if ((!isRequire && callee.type !== 'Import') || first?.type !== 'StringLiteral') return false;
    const { hasModuleSyntax, hasTopLevelAwait } = this.file.survey;
    const kind = isRequire && !hasModuleSyntax && !hasTopLevelAwait ? 'require' : 'import';
    this.note({ specifier: first.value, kind, deferred: true });
    const method = isRequire && kind === 'import' ? 'importNow' : kind;
    printer.output.write(`${BUNDLED_MODULE}.${method}(${JSON.stringify(first.value)})`);
    return true;
  }

  private lowerRequire(site: Site<t.Node>): void {
    const [specifier, ...more] = this.file.callOn(site)?.args ?? [];
    if (specifier && more.length === 0) this.patchCallee(site.node as Parsed, 'require', specifier);
  }

  /** A specifier that no bundler can follow is left to the platform, as it is without factories. */
  private patchCallee({ start }: Parsed, kind: CallKind, specifier: t.Node, attributes?: Record<string, string>): void {
    const targets = this.targetsOf(specifier);
    if (!targets) return;
    const write: Patch['write'] = ({ output }) => {
      for (const target of targets) this.note({ ...target, kind, attributes });
      output.write(`${BUNDLED_MODULE}.${kind}`);
    };
    this.patches.push({ start, end: start + kind.length, write });
  }

  private targetsOf(written: t.Node): Pick<LinkRequest, 'specifier' | 'glob'>[] | undefined {
    const node = this.file.inner(written);
    if (node.type === 'ConditionalExpression') {
      const [first, second] = [this.targetsOf(node.consequent), this.targetsOf(node.alternate)];
      return first && second && [...first, ...second];
    }
    const parts = this.fixedPartsOf(node);
    const [specifier = ''] = parts;
    if (parts.length === 1) return [{ specifier }];
    return this.settings.globs && /^\.\.?\//.test(specifier)
      ? [{ specifier: parts.join('*'), glob: parts }]
      : undefined;
  }

  /** The text of an expression, split where a part is computed. */
  private fixedPartsOf(written: t.Node): string[] {
    const node = this.file.inner(written);
    if (node.type === 'StringLiteral') return [node.value];
    if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked ?? '');
    if (node.type !== 'BinaryExpression' || node.operator !== '+') return ['', ''];
    const [left, [next, ...right]] = [this.fixedPartsOf(node.left), this.fixedPartsOf(node.right)];
    return [...left.slice(0, -1), `${left.at(-1)}${next}`, ...right];
  }

  private note(request: LinkRequest): void {
    const key = `${request.kind} ${request.specifier}`;
    const known = this.printed.get(key);
    this.printed.set(key, Object.assign({}, known, request, { attributes: request.attributes ?? known?.attributes }));
  }
}

/** The literal attributes in the second argument of `import()`. */
function attributesIn(options: t.Node | null | undefined): Record<string, string> | undefined {
  const entriesOf = (node: t.Node | null | undefined): [string, t.Node][] =>
    (node?.type === 'ObjectExpression' ? node.properties : []).flatMap((property) => {
      if (property.type !== 'ObjectProperty') return [];
      const { name, value } = property.key as { name?: string; value?: string };
      return [[name ?? value ?? '', property.value]];
    });
  const attributes = entriesOf(entriesOf(options).find(([key]) => key === 'with' || key === 'assert')?.[1]);
  if (attributes.length === 0) return undefined;
  return Object.fromEntries(attributes.map(([key, value]) => [key, (value as t.StringLiteral).value]));
}
