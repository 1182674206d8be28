import * as z from './zod/index';
import * as mini from './zod/mini/index';
import * as v3 from './zod/v3/index';

const INPUTS = [
  { id: 'ann@example.com', price: 1.25, tags: ['a'], pay: { by: 'card', digits: '1234' } },
  { id: 'ann', price: 1.3, tags: [], pay: { by: 'cheque' }, extra: true },
  { price: '1', tags: [1, 'b'], pay: { by: 'card', digits: 'x' } },
  null,
];

function orderSchema({ object, string, number, array, literal, discriminatedUnion }) {
  const card = object({ by: literal('card'), digits: string().regex(/^\d{4}$/) });
  return object({
    id: string().email(),
    price: number().positive().multipleOf(0.25),
    tags: array(string().transform((tag) => tag.toUpperCase())).min(1),
    pay: discriminatedUnion('by', [card, object({ by: literal('cash') })]),
    note: string().default('none'),
  }).strict();
}

export async function work() {
  const tree = z.object({ name: z.templateLiteral(['n', z.int()]), children: z.lazy(() => z.array(tree)) });
  const schemas = [orderSchema(z), orderSchema(v3), tree, mini.record(mini.string(), mini.optional(mini.number()))];
  const results = schemas.flatMap((schema) =>
    INPUTS.flatMap((input) => [schema.safeParse(input), schema.safeParseAsync(input)]),
  );
  const translated = Object.values(z.locales).map(
    (locale) => z.string().min(3).safeParse('a', { error: locale().localeError }).error.issues[0].message,
  );
  return [
    (await Promise.all(results)).map(({ data, error }) => JSON.stringify(data ?? error.issues)),
    translated,
    JSON.stringify(z.toJSONSchema(tree)),
    z.prettifyError(schemas[0].safeParse(INPUTS[1]).error),
  ];
}

export const probe = () => z.number().multipleOf(2).safeParse(3).success;
