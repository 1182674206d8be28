import { IS_STORYBOOK } from '../runners/storybook';
import { closeFrame, openFrame, type Frame } from '../scopes/frames';
import { joinRun } from '../scopes/globals';
import { hookSources } from '../scopes/run';
import { eachInSpiteOfErrors, type Scope } from '../scopes/scope';
import { openTests } from '../scopes/tests';
import type { Render } from './preview';

type Hook = () => void;

/** What the preview shows: a story, or the stories of a docs page. To the runtime it is one test. */
export class Stage {
  render: Render | undefined;
  private readonly before: Hook[] = [];
  private readonly after: Hook[] = [];
  private test: { scope: Scope | undefined; frame: Frame | undefined } | undefined;

  constructor() {
    hookSources.given = {
      [IS_STORYBOOK]: true,
      beforeEach: (hook: Hook) => this.before.push(hook),
      afterEach: (hook: Hook) => this.after.push(hook),
    };
    joinRun();
  }

  /** Whether it has declared a mock, or has told a spy how to behave. */
  get hasOwnMocks(): boolean {
    return hasMocks(this.test?.scope);
  }

  /** `file` is the scope of the stories file, if that was compiled. */
  begin(render: Render, file: Scope | undefined): void {
    this.end();
    this.render = render;
    this.test = { scope: undefined, frame: file && openFrame('suite', file) };
    for (const hook of this.before) hook();
    this.test.scope = openTests()[0]?.scope;
  }

  /** Harmless if repeated. */
  end(): void {
    const { test } = this;
    this.test = undefined;
    try {
      if (test) eachInSpiteOfErrors(this.after, (hook) => hook());
    } finally {
      closeFrame(test?.frame);
    }
  }

  leave(): void {
    this.render = undefined;
    this.end();
  }
}

export function hasMocks(scope: Scope | undefined): boolean {
  return scope !== undefined && scope.members.length + scope.settings.size > 0;
}
