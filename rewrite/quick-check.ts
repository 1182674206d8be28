const MODULE_SYNTAX = /\b(?:import|exports?|require|describe|it|test|jest|vi|vitest)\b/;

/** A cheap look at the text, to spare parsing. It may say yes in vain, but never says no wrongly. */
export function mayNeedRewrite(code: string): boolean {
  return MODULE_SYNTAX.test(code);
}
