import type { ModuleShape } from '../../rewrite/bundle-contract';
import type { FactoryPlan } from './lower/plan';
import { RECORD, fromClause, literal } from './record-text';

// A factory has no exports that the bundler can see, and does not run when it is imported. So an entry point, and a
// module that a file which is not compiled imports, is a facade: it runs the factory among the shared modules, and has
// its exports.

export interface FacadePlace {
  /** What follows `from` in an import of the table, and of the module's record. */
  table: string;
  record: string;
  /** The facade may have a top-level `await`. */
  waits: boolean;
  /** In place of that `await`, the promise is put in this variable. */
  awaitedVariable?: string;
  /** The bundler takes `module.exports` beside import statements. */
  commonjs: boolean;
}

/** All of a facade, but for the names from `export *`. */
export function facadeText({ shape }: FactoryPlan, place: FacadePlace): string {
  const { table, record, waits, awaitedVariable, commonjs } = place;
  const wait = awaitedVariable ? `${awaitedVariable} = ` : 'await ';
  const imports = `import { run } from ${table}; import { ${RECORD} } from ${record};`;
  const run = (update: string, awaits = waits): string =>
    `${awaits ? wait : ''}run(${RECORD}, ${awaits}, (all) => { ${update} });`;
  if (shape.commonjs && commonjs) return `${imports} ${run('module.exports = all;', false)}`;
  if (shape.commonjs) return `${imports} var whole; ${run('whole = all;')} export { whole as default };`;
  const names = namesOf(shape);
  const each = (write: (variable: string, name: string) => string): string[] =>
    names.map((name, index) => write(`export${index}`, spelled(name)));
  return [
    imports,
    ...each((variable) => `var ${variable};`),
    run(names.map((name, index) => `export${index} = all[${literal(name)}];`).join(' ')),
    `export { ${each((variable, name) => `${variable} as ${name}`).join(', ')} };`,
  ].join(' ');
}

/**
 * The facade of a module with `export *`. The rest of it is a module of its own, `inner`, which comes first: the
 * facades behind the stars would otherwise run ahead of the imports above them.
 */
export function starFacadeText({ shape, requests }: FactoryPlan, inner: string): string {
  const names = namesOf(shape);
  const stars = requests.filter((_, index) => shape.stars?.includes(index));
  return [
    `import ${inner}; export { ${names.map(spelled).join(', ')} } from ${inner};`,
    ...stars.map(({ specifier, attributes }) => `export * from ${fromClause(specifier, attributes)};`),
  ].join(' ');
}

function namesOf({ names = [], reexports = [] }: ModuleShape): string[] {
  return [...names, ...reexports.map(([name]) => name)];
}

function spelled(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : literal(name);
}
