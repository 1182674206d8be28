import type { Spiable, SpiableOf } from './signatures';
import type { SpyInstance } from './spy-instance';

/** `export const limit = 3` has the type `3`, but any number can take its place. A fake needs no statics. */
export type StandIn<Export> = Export extends string
  ? string
  : Export extends number
    ? number
    : Export extends boolean
      ? boolean
      : Export extends bigint
        ? bigint
        : Export extends Spiable
          ? Parameters<SpyInstance<Export>['calls']>[number]
          : Export;

/** What a factory may give for a value: any part of an object, and a function or class without its statics. */
type Part<Value> = Value extends Spiable | readonly unknown[]
  ? StandIn<Value>
  : Value extends object
    ? { [Key in keyof Value]?: Part<Value[Key]> }
    : StandIn<Value>;

/** A function or a class is the whole module, and stands for its default export. */
export type PartOf<Module> =
  | { [Name in keyof Module]?: Part<Module[Name]> }
  | (Module extends { default: infer Whole extends Spiable } ? StandIn<Whole> : never);

export type NoOthers<Exports, Module> = Exports extends Spiable
  ? unknown
  : { [Name in Exclude<keyof Exports, keyof Module | '__esModule'>]: never };

/** What the factory has returned, in which a spy has the signature of the export that it stands for. */
export type Replaced<Module, Exports> = Exports extends Spiable
  ? Exports
  : {
      -readonly [Name in keyof Exports]: Name extends keyof Module
        ? Exports[Name] extends { wasCalled: unknown }
          ? SpyInstance<SpiableOf<Module[Name]>>
          : Exports[Name] extends object
            ? Exports[Name]
            : StandIn<Module[Name]>
        : Exports[Name];
    };
