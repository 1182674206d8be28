const ts = require('typescript');
const { createProgram, withBabel, withoutProgram } = require('../../scenarios/harness/compilers');
const { transformer } = require('../../scenarios/harness/product');

const TABLES = ['constants', 'syntax', 'typescript', 'saved-files'];
const scenarios = TABLES.flatMap((table) => Object.entries(require(`../../scenarios/table/${table}`))).filter(
  ([, { on, compileError, unchanged }]) => !on && !compileError && !unchanged,
);

describe.each([
  ['Babel', withBabel],
  ['TypeScript', withoutProgram],
])('what %s has compiled', (_, first) => {
  test.each(scenarios)('is left as it is by both compilers: %s', (_, scenario) => {
    const compiled = { ...scenario, files: first(scenario, { commonjs: false }) };
    for (const second of [withBabel, withoutProgram]) {
      expect(second(compiled, { commonjs: false })).toEqual(second(compiled, { commonjs: false, plain: true }));
    }
  });
});

test.each(scenarios)('declarations and diagnostics are the same with the transformer: %s', (_, scenario) => {
  const outcome = (transforms) => {
    const compilerOptions = {
      ...scenario.compilerOptions,
      declaration: true,
      declarationMap: true,
      noUnusedLocals: true,
    };
    const program = createProgram({ ...scenario, compilerOptions }, true);
    const declarations = {};
    const keep = (path, text) => void (path.includes('.d.') && (declarations[path] = text));
    const before = transforms ? [transformer(program, scenario.options, { ts })] : [];
    const emitted = program.emit(undefined, keep, undefined, false, { before });
    const diagnostics = [...ts.getPreEmitDiagnostics(program), ...emitted.diagnostics];
    return { declarations, diagnostics: diagnostics.map(({ file, start, code }) => [file?.fileName, start, code]) };
  };
  const plain = outcome(false);
  expect(Object.keys(plain.declarations).length + plain.diagnostics.length).toBeGreaterThan(0);
  expect(outcome(true)).toEqual(plain);
});

describe('the emitted code is readable', () => {
  const files = {
    'checkout.ts': `import { charge } from './payments';
import * as audit from './audit';

export const CURRENCY = 'EUR';

export async function checkout(total: number) {
  audit.note(audit.LEVEL);
  return charge({ amount: total, currency: CURRENCY });
}`,
    'checkout.test.ts': `import { Spy } from 'spyswap';
import { checkout } from './checkout';

const payments = Spy.mockModule('./payments', 'charge');

it('charges once', async () => {
  await checkout(30);
  payments.charge.wasCalled(1);
});`,
  };

  test.each([
    ['Babel to ES modules', withBabel, false],
    ['TypeScript to CommonJS', withoutProgram, true],
  ])('from %s', (_, compile, commonjs) => {
    for (const [name, code] of Object.entries(
      compile({ files, compilerOptions: { importHelpers: true } }, { commonjs }),
    )) {
      expect(code).toMatchSnapshot(name);
    }
  });
});
