import type { Answer } from '../spy/behaviour';
import { difference, findDifference } from '../values/difference';
import { SAME_DATA } from '../values/same-data';
import { serialize } from '../values/serialize';
import { deepCopy } from './copies';

/** In the order in which they are asked. */
const KINDS = ['withArgs', 'calledWith', 'mustBeCalledWith'] as const;

export type RuleKind = (typeof KINDS)[number];

interface Rule {
  kind: RuleKind;
  /** The arguments as they are now, and as they were when the rule was made. */
  forms: [live: unknown[], original: unknown[]];
  answer?: Answer;
}

/** The answers that one spy gives to particular arguments. */
export class ArgumentRules {
  /** The one that was configured last comes first. */
  private rules: Rule[] = [];

  constructor(private readonly spyName: string) {}

  /** Makes a rule, and returns the function that gives it an answer. */
  add(kind: RuleKind, args: unknown[]): (answer: Answer) => void {
    const rule: Rule = { kind, forms: [args, deepCopy(args)] };
    // It requires its arguments at once, whether or not a control follows.
    if (kind === 'mustBeCalledWith') this.rules.push(rule);
    return (answer) => {
      rule.answer = answer;
      this.rules = [rule, ...this.rules.filter((other) => other !== rule)];
    };
  }

  clear(): void {
    this.rules = [];
  }

  /** Nothing, if the call is left to the spy's default. Throws for arguments that are not accepted. */
  answerFor(args: unknown[]): Answer | undefined {
    for (const kind of KINDS) {
      const match = this.rules.find((rule) => rule.kind === kind && accepts(rule, args));
      if (match) return match.answer;
    }
    const required = this.rules.filter(({ kind }) => kind === 'mustBeCalledWith');
    if (required.length > 0) throw this.refusal(args, required);
    return undefined;
  }

  private refusal(args: unknown[], required: Rule[]): Error {
    const accepted = required.map(
      ({ forms: [live] }) => `    ${serialize(live)}\n        ${difference(args, live, SAME_DATA)}\n`,
    );
    return new Error(
      `${this.spyName} has mustBeCalledWith set, and was called with other arguments:\n\n    ${serialize(args)}\n\n` +
        `It accepts:\n\n${accepted.join('')}`,
    );
  }
}

function accepts({ forms }: Rule, args: unknown[]): boolean {
  return forms.some((expected) => !findDifference(args, expected, SAME_DATA));
}
