import type * as t from '@babel/types';
import type { Program } from 'oxc-parser';
import { Lines } from '../print/lines';
import { Place } from './estree';
import type { Node } from './estree';
import { RESHAPERS } from './reshapers';
import type { Reshaper } from './reshapers';

type VisitorKeys = Record<string, string[]>;

interface Kind {
  fields: string[];
  reshape: Reshaper | undefined;
}

/** No rule looks inside a type, so types keep the shape that they have. */
const TYPE_FIELD = /^(?:typeAnnotation|returnType|typeParameters|typeArguments|superTypeArguments|implements)$/;
const TYPE_DECLARATION = /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|IndexSignature)$/;
const MODULE_STATEMENT = /^(?:Import|Export)/;

let kinds: Map<string, Kind> | undefined;

/** Turns oxc's ESTree into Babel's dialect, in place, so that one front end serves both parsers. */
export function toBabelTree(given: Program, code: string, keys: VisitorKeys): t.File | undefined {
  const conversion = new Conversion((kinds ??= kindsOf(keys)), new Lines(code));
  const program = conversion.convert(given as Node);
  if (conversion.hasFailed) return undefined;
  const isModule = (program.body as Node[]).some(({ type }) => MODULE_STATEMENT.test(type));
  program.sourceType = isModule ? 'module' : 'script';
  program.interpreter = given.hashbang && { ...given.hashbang, type: 'InterpreterDirective' };
  return { type: 'File', program: program as unknown as t.Program };
}

function kindsOf(keys: VisitorKeys): Map<string, Kind> {
  return new Map(
    Object.entries(keys).map(([type, all]) => {
      const fields = TYPE_DECLARATION.test(type) ? [] : all.filter((field) => !TYPE_FIELD.test(field));
      return [type, { fields, reshape: RESHAPERS[type] }];
    }),
  );
}

class Conversion {
  hasFailed = false;

  constructor(
    private readonly kinds: Map<string, Kind>,
    private readonly lines: Lines,
  ) {}

  convert(node: Node): Node {
    node.loc = new Place(node.start, this.lines);
    // Two nodes in five are plain names.
    if (node.type === 'Identifier' && !node.decorators?.length) {
      if (node.decorators) node.decorators = undefined;
      return node;
    }
    const { fields, reshape } = this.kinds.get(node.type) as Kind;
    for (let position = 0; position < fields.length; position++) {
      const field = fields[position] as string;
      const child = node[field] as Node | (Node | null)[] | null | undefined;
      if (Array.isArray(child)) this.convertAll(child);
      else if (child) node[field] = this.convert(child);
    }
    if (!reshape) return node;
    const reshaped = reshape(node);
    this.hasFailed ||= !reshaped;
    return reshaped ?? node;
  }

  private convertAll(nodes: (Node | null)[]): void {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node) nodes[index] = this.convert(node);
    }
  }
}
