import type { CallExpression, Node, ObjectExpression, Program } from '@babel/types';
import { typesOnDemand } from '../../../bundlers/compile/babel';

/** A component at the top level of a module that Angular has compiled ahead of time. */
export interface Component {
  name: string;
  isStandalone: boolean;
  /** What its template uses: an array, or a function that gives one. */
  dependencies?: Node;
  /** The `imports` of its decorator, which Angular keeps so that TestBed can compile it again. */
  imports?: Node;
  /** The imported classes and tokens in its `providers`, `viewProviders` and `hostDirectives`. */
  tokens: Node[];
}

/** The members of a provider, or of a host directive, that name a class or a token. */
export const TOKEN_KEYS = ['provide', 'useClass', 'useExisting', 'directive'];

const LISTS_CLASSES = ['ɵɵProvidersFeature', 'ɵɵHostDirectivesFeature'];
const HAS_OWN_SCOPE = /Function|Method$|^(?:Block|Switch)Statement$|^TSModule/;

export function componentsIn(program: Program): Component[] {
  const calls = callsIn(program);
  const argumentsOf = (name: string): Node[][] =>
    calls.filter((call) => isCallOf(call, name)).map((call) => call.arguments);
  const specifiers = program.body.flatMap((each) => (each.type === 'ImportDeclaration' ? each.specifiers : []));
  const imported = new Set(specifiers.map(({ local }) => nameOf(local)));
  const decorators = new Map(argumentsOf('ɵsetClassMetadata').map(([type, list]) => [nameOf(type), list]));
  return argumentsOf('ɵɵdefineComponent').flatMap(([definition]) => {
    const name = nameOf(memberOf(definition, 'type'));
    if (!name) return [];
    const [settings] = elementsOf(decorators.get(name)).flatMap((each) => elementsOf(memberOf(each, 'args')));
    const features = elementsOf(memberOf(definition, 'features'));
    const listed = features.flatMap((feature) =>
      LISTS_CLASSES.some((each) => isCallOf(feature, each)) ? (feature as CallExpression).arguments : [],
    );
    return {
      name,
      isStandalone: !memberOf(definition, 'standalone'),
      dependencies: memberOf(definition, 'dependencies'),
      imports: memberOf(settings, 'imports'),
      tokens: listed
        .flatMap(tokensIn)
        .filter((token) => imported.has(nameOf(token.type === 'MemberExpression' ? token.object : token))),
    };
  });
}

function tokensIn(node: Node | undefined): Node[] {
  if (node?.type === 'ArrayExpression') return elementsOf(node).flatMap(tokensIn);
  if (node?.type === 'ObjectExpression') return TOKEN_KEYS.flatMap((key) => tokensIn(memberOf(node, key)));
  return node?.type === 'Identifier' || (node?.type === 'MemberExpression' && !node.computed) ? [node] : [];
}

function isCallOf(node: Node, name: string): boolean {
  return (
    node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && nameOf(node.callee.property) === name
  );
}

/** The calls that run as the module loads, and see only its own names. */
function callsIn(node: Node | null | undefined): CallExpression[] {
  if (!node || HAS_OWN_SCOPE.test(node.type)) return [];
  const keys = typesOnDemand().VISITOR_KEYS[node.type] ?? [];
  const children = keys.flatMap((key) => Reflect.get(node, key) as Node | Node[]);
  if (node.type !== 'CallExpression') return children.flatMap(callsIn);
  return [node, ...[...children, ...statementsRunBy(node)].flatMap(callsIn)];
}

/** Angular puts each class's metadata in `(() => { … })()`. */
function statementsRunBy({ callee }: CallExpression): Node[] {
  const called = callee.type === 'ParenthesizedExpression' ? callee.expression : callee;
  const body =
    called.type === 'ArrowFunctionExpression' && called.body.type === 'BlockStatement' ? called.body.body : [];
  return body.every(({ type }) => type === 'ExpressionStatement') ? body : [];
}

function memberOf(object: Node | undefined, name: string): Node | undefined {
  const members: ObjectExpression['properties'] = object?.type === 'ObjectExpression' ? object.properties : [];
  return members.filter((each) => each.type === 'ObjectProperty').find(({ key }) => nameOf(key) === name)?.value;
}

function elementsOf(array: Node | undefined): Node[] {
  return array?.type === 'ArrayExpression' ? array.elements.filter((element) => !!element) : [];
}

function nameOf(node: Node | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : undefined;
}
