import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';
import { babel } from './babel';
import type { Language } from './source';

/** A file that Babel's parser rejects. `line` counts from 1 and `column` from 0. */
export class UnparsableError extends SyntaxError {
  constructor(
    readonly reason: string,
    readonly file: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(
      `spyswap: cannot parse ${file}:${line}:${column + 1}: ${reason.replace(/\.$/, '')}. ` +
        "If the code is valid, write it another way, or add the file to the 'exclude' option.",
    );
  }
}

interface ParserError extends SyntaxError {
  reasonCode: string;
  loc: { line: number; column: number; index: number };
}

const LANGUAGES: Record<Language, ParserPlugin[]> = { js: ['jsx'], ts: ['typescript'], tsx: ['typescript', 'jsx'] };

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'sourcePhaseImports',
];

/** No one setting reads everything: only the old decorators allow `@a().b`, and only a script may name a thing `await`. */
const DIALECTS = [
  { sourceType: 'unambiguous', decorators: 'decorators' },
  { sourceType: 'unambiguous', decorators: 'decorators-legacy' },
  { sourceType: 'script', decorators: 'decorators' },
] as const;

/**
 * Complaints that leave the tree true to the text. Hosts differ on them, so they are the host's to judge when it reads
 * the output. After any other, the parser has guessed, and a rewrite could rest on a wrong guess.
 */
const LEFT_TO_THE_HOST = new Set([
  ...['UnsupportedParameterDecorator', 'DecoratorAbstractMethod', 'DecoratorConstructor'],
  ...['VarRedeclaration', 'DuplicateExport', 'DuplicateDefaultExport', 'DeclarationMissingInitializer'],
  ...['StrictDelete', 'StrictEvalArguments', 'StrictEvalArgumentsBinding', 'StrictFunction', 'StrictWith'],
  ...['StrictNumericEscape', 'StrictOctalLiteral', 'ParamDupe'],
  ...['NonAbstractClassHasAbstractMethod', 'AbstractPropertyHasInitializer', 'OverrideNotInSubClass'],
  ...['DeclareClassFieldHasInitializer', 'InitializerNotAllowedInAmbientContext', 'InvalidModifiersOrder'],
  ...['OptionalTypeBeforeRequired', 'PatternIsOptional', 'PrivateElementHasAccessibility', 'UnexpectedReadonly'],
  ...['SetAccessorCannotHaveOptionalParameter', 'SetAccessorCannotHaveReturnType', 'UnsupportedImportTypeArgument'],
]);

/** Reads whatever syntax some host accepts. `filename` is for the error. */
export function parse(code: string, language: Language, filename: string): File {
  const failures: ParserError[] = [];
  for (const { sourceType, decorators } of DIALECTS) {
    const result = attempt(code, { sourceType, plugins: [...LANGUAGES[language], ...PROPOSALS, decorators] });
    if (!('reasonCode' in result)) return result;
    failures.push(result);
  }
  // The dialect that got furthest is the one the file is written in.
  const { message, loc } = failures.reduce((best, failure) => (failure.loc.index > best.loc.index ? failure : best));
  throw new UnparsableError(message.replace(/ \(\d+:\d+\)$/, ''), filename, loc.line, loc.column);
}

function attempt(code: string, dialect: ParserOptions): File | ParserError {
  try {
    const tree = babel.parser().parse(code, {
      ...dialect,
      errorRecovery: true,
      createImportExpressions: true,
      // Comments are copied with the text, and a node's text has to include its parentheses.
      attachComment: false,
      createParenthesizedExpressions: true,
      allowReturnOutsideFunction: true,
      allowNewTargetOutsideFunction: true,
      allowUndeclaredExports: true,
    });
    const errors = (tree.errors ?? []) as unknown as ParserError[];
    return errors.find(({ reasonCode }) => !LEFT_TO_THE_HOST.has(reasonCode)) ?? tree;
  } catch (error) {
    if (Object.hasOwn(error as object, 'reasonCode')) return error as ParserError;
    throw error;
  }
}
