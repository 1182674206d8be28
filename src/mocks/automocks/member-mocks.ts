import type { Scope } from '../../scopes/scope';
import type { Callable } from '../../spy/replacement';
import type { Bag } from '../../values/kinds';
import type { Layer } from '../core/layers';
import { Mock } from '../core/mock';
import { componentBehaviour, isClassComponent, isComponentObject } from '../core/react';
import type { SpyPlan } from '../core/spy-plan';
import { Member } from '../members/member';
import { COMPONENT, valuePart } from '../members/values';
import { needsSpy } from './entries';
import type { Holder } from './survey';

type Copies = ReadonlyMap<unknown, Bag>;

/** A module may keep a method that it read while loading, so a spy that has ended passes its calls on, as a stand-in does. */
class KeptMember extends Member {
  override isLeftBehind(layer?: Layer): boolean {
    return super.isLeftBehind() || !this.layers().includes(layer as Layer);
  }
}

/** By the next test, the program may have put something else in a member that happened to hold a function. */
class MemberMock extends Mock {
  private isFirstStart = true;

  override start(): void {
    if (this.isActive) return;
    if (this.isFirstStart || (this.target as Member).isThere) super.start();
    this.isFirstStart = false;
  }
}

/** The spy for a function or a component. */
export function planFor(key: string, original: unknown, copies: Copies): SpyPlan {
  if (isClassComponent(original) || isComponentObject(original)) {
    return { key, isComponent: true, behaviour: componentBehaviour(key) };
  }
  return { key, fake: copies.get(original) as Callable | undefined };
}

/** `exported` has the mocks of the exports. A function that is also exported, under the same name, has one spy. */
export function memberMocks(
  holders: readonly Holder[],
  copies: Copies,
  exported: ReadonlyMap<string, Mock>,
  scope: Scope,
): Mock[] {
  const mocks: Mock[] = [];
  for (const { real, entries } of holders) {
    const holder = copies.get(real) ?? real;
    for (const { key, value } of entries) {
      if (needsSpy(value)) {
        const twin = exported.get(key);
        const replacement = twin?.original() === value ? { value: twin.value } : planFor(key, value, copies);
        mocks.push(new MemberMock(new KeptMember(holder, key, COMPONENT), scope, 'scope', replacement));
      } else if (copies.has(value)) {
        const part = valuePart((current) => current === value);
        mocks.push(new MemberMock(new Member(holder, key, part), scope, 'scope', { value: copies.get(value) }));
      }
    }
  }
  return mocks;
}
