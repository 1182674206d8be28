import type * as t from '@babel/types';
import { BUNDLED_MODULE } from '../../../rewrite/module-contract';
import type { SourceFile } from '../../../rewrite/source-file';
import { READER } from './plan';

export interface Exposure {
  /** The statement that hands the variables to the table. */
  handOver: string;
  /** The declaration of the reader, if there is one. */
  reader: string;
}

/**
 * The code through which a table reads a factory's exported variables. A function that keeps its value is handed over as
 * it is, which takes a fraction of the text of a case in the reader.
 */
export function exposureOf(file: SourceFile<t.Node>, variables: string[]): Exposure {
  if (variables.length === 0) return { handOver: '', reader: '' };
  const functions = variables.map((name) => (isFixedFunction(file, name) ? name : 'null'));
  const cases = variables.map((name, index) => (functions[index] === name ? '' : `case ${index}: return ${name}; `));
  const body = cases.join('');
  const list = cases.includes('') ? `, [${functions.join(', ')}]` : '';
  return {
    handOver: `${BUNDLED_MODULE}.expose(${body ? READER : 'void 0'}${list});`,
    reader: body && `function ${READER}(__spyswapIndex) { switch (__spyswapIndex) { ${body}} }`,
  };
}

/** Any use in a function gets it a setter, for `internalCalls`. One at the top level may be an assignment. */
function isFixedFunction({ survey }: SourceFile<t.Node>, name: string): boolean {
  const [declaration, another] = survey.declarations.get(name) ?? [];
  if (declaration?.parent?.node.type !== 'FunctionDeclaration' || declaration.inFunction || another) return false;
  const uses = survey.references.get(name) ?? [];
  return uses.every(({ parent }) => parent?.node.type === 'ExportSpecifier') && !survey.references.has('eval');
}
