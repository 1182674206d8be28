import { error, inFile } from '../mocks/core/error-parts';

export function helperOfStories(file: string | undefined): Error {
  return error(
    'a helper of a stories file mocks at its top level. Storybook loads it once, so the mock would reach every other ' +
      "file. Move the mock into a function that each stories file calls, or into .storybook/preview. Or set the option 'isolate'." +
      inFile(file),
  );
}

export function needsPageOfItsOwn(own: string | undefined, other: string | undefined): Error {
  return error(
    `${own} has private modules, so under storybook dev it needs a page to itself, but ${other} loads with it. Give ` +
      "each its own docs page, and keep what the two share in a third file. Or use Spy.mockModule, without 'isolate'.",
  );
}
