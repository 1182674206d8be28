import { activeMocks, restoreAll, type PlacedMock } from '../mocks/core/active-mocks';
import { Mock } from '../mocks/core/mock';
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
  private hooks: { earlier?: Set<PlacedMock>; declared: Set<PlacedMock> } = { declared: new Set() };
  private test: { scope: Scope | undefined; frame: Frame | undefined } | undefined;

  constructor() {
    hookSources.given = {
      [IS_STORYBOOK]: true,
      beforeEach: (hook: Hook) => this.before.push(hook),
      afterEach: (hook: Hook) => this.after.push(hook),
    };
    joinRun();
  }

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

  /** The loaders and `beforeEach` hooks run again for new args, and `Spy.on` would refuse a method that has its spy. */
  hooksStart(): void {
    const { declared } = this.hooks;
    restoreAll((mock) => declared.has(mock) && mock.lifetime !== 'scope');
    this.hooks = { earlier: new Set(activeMocks), declared: new Set() };
  }

  /** Harmless if repeated. */
  hooksAreOver(): void {
    const { earlier } = this.hooks;
    if (earlier) this.hooks = { declared: new Set([...activeMocks].filter((mock) => !earlier.has(mock))) };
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

/** For a scope that is held. `Spy.on` makes no member, and `Spy.mock` starts only with a story. */
export function declaresMocks(scope: Scope): boolean {
  return (
    scope.members.some((member) => member instanceof Mock) || [...activeMocks].some((mock) => mock.scope === scope)
  );
}

/** Or has told a spy how to behave. */
export function hasMocks(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.settings.size > 0 || declaresMocks(scope));
}
