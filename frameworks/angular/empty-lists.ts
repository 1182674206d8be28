import type { Angular, BuilderContext, BuilderOptions, Schema } from './installation';

// For every builder but Angular's own, the CLI fills in `[]` for each list that was left out. Angular's builders take
// that at its word: no reporters, no coverage of any file, no export conditions. So those lists are taken out again.

type Values = Record<string, unknown>;

/** The options and the context that the CLI would have given to Angular's own builder. */
export async function asForOwnBuilder(
  angular: Angular,
  options: BuilderOptions,
  context: BuilderContext,
): Promise<[BuilderOptions, BuilderContext]> {
  const written = context.target && (await context.getTargetOptions(context.target));
  // The options of the build target go through this.
  const validateOptions: BuilderContext['validateOptions'] = async (given, builderName) => {
    const before = structuredClone(given);
    const validated = await context.validateOptions(given, builderName);
    const schema = await angular.schemaOf(builderName, context.workspaceRoot);
    return schema ? withoutFilledLists(validated, before, schema) : validated;
  };
  return [withoutFilledLists(options, written, context.builder.optionSchema), { ...context, validateOptions }];
}

function withoutFilledLists<Options extends object>(options: Options, written: unknown, schema?: Schema): Options {
  const entries = Object.entries(options).map(([name, value]: [string, unknown]) => {
    const given = (written as Values | undefined)?.[name];
    const rule = schema?.properties?.[name];
    if (Array.isArray(value)) return [name, value.length === 0 && !given && !rule?.default ? undefined : value];
    return [name, typeof value === 'object' && value ? withoutFilledLists(value, given ?? rule?.default, rule) : value];
  });
  return Object.fromEntries(entries) as Options;
}
