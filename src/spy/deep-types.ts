/* eslint-disable @typescript-eslint/no-explicit-any -- what the type does not tell stays loose */
import type { ExpectedArguments } from '../values/expected';
import type { ArgumentsOf, Loose, ResultOf, Spiable } from './signatures';
import type { SpyInstance, SpyMembers } from './spy-instance';

/** What `Spy.deep<Type>()` gives: a `Type` in which every function, at any depth, is a spy. */
export type DeepSpy<Type> = 0 extends 1 & Type ? any : DeepMembers<Type> & Type;

export type DeepMembers<Type> = { [Key in keyof Type]: Key extends NoSpy ? Type[Key] : DeepMember<Type[Key]> };

/** These are never made on a read. */
type NoSpy = symbol | 'then' | 'toJSON';

type DeepMember<Member> = 0 extends 1 & Member
  ? any
  : Member extends Spiable
    ? DeepFunction<Member>
    : Member extends object
      ? DeepSpy<Member>
      : Member;

/** `reset`, `restore` and `configure` are members of the API that it stands for, if they are members at all. */
export type DeepFunction<Spied extends Spiable = Loose> = DeepMembers<Spied> &
  Spied &
  Omit<SpyMembers<ArgumentsOf<Spied>, ResultOf<Spied>, Spied>, 'reset' | 'restore' | 'configure'> & {
    /** As `whenCalledWith`, but a call may have further arguments. */
    calledWith(...args: ExpectedArguments<ArgumentsOf<Spied>>): SpyInstance<Spied>;
  };

/** Any part of a `Type`, at any depth. */
export type DeepPartial<Type> = Type extends Spiable | readonly unknown[]
  ? Type
  : Type extends object
    ? { [Key in keyof Type]?: DeepPartial<Type[Key]> }
    : Type;
