import type { Chunk } from '../algorithm/window.js';
import type { Failure } from '../kernel/failure.js';
import type { Gathered } from '../kernel/first-failure.js';
import type { KeyName, NamedKeys, WideKeys } from '../kernel/key.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import type { PresumedAs } from '../kernel/presumed.js';
import { read, type ElementOf, type Read, type Sequence } from '../kernel/read.js';
import type { Open } from '../kernel/shape.js';
import { computed, type Tuple } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import type { Detached } from './detached.js';
import { inheritedBy, withInherited } from './inherited.js';
import type { HeldAs } from './key.js';
import { asObject, membersOf, setMember, type AsCopied, type Flat, type SureKeys } from './members.js';

type Without<O, Names> = { [Key in keyof O as KeyName<Key> extends Names ? never : Key]: 0 };

type Overlaid<Under, Over, Hidden, Members> = {
  [Key in keyof Members]: KeyName<Key> extends Hidden ? HeldAs<Over, KeyName<Key>>
  : HeldAs<Under, KeyName<Key>> | HeldAs<Over, KeyName<Key>>;
};

type Overlay<Under, Over> =
  Under extends unknown ?
    Over extends unknown ?
      KeyName<SureKeys<Over>> extends infer Hidden ?
        Detached<Overlaid<Under, Over, Hidden, Without<Under, Hidden> & Without<Over, never>>>
      : never
    : never
  : never;

type Overlays<Pairs> = {
  [At in keyof Pairs]: Pairs[At] extends [infer Under, infer Over] ? Overlay<Under, Over>
  : ElementOf<Pairs[At]>;
};

type AnyKey<O> = O extends unknown ? keyof O : never;

type HeldByAny<O, Name> = O extends unknown ? HeldAs<O, Name> : never;

/** Any number of objects of the union `O`, merged. */
type AnyNumberOf<O> = { [Key in WideKeys<AnyKey<O>>]: HeldByAny<O, KeyName<Key>> } & {
  [Key in NamedKeys<AnyKey<O>>]?: HeldByAny<O, KeyName<Key>>;
};

type Objects<T> = { [At in keyof T]: AsCopied<PresumedAs<T[At], object>, 'record.Merge'> };

/** Merges by pairs, as the results of a fold would nest too deeply for the compiler. */
type MergedAll<T> =
  T extends [] ? Flat<Record<never, never>>
  : T extends [infer Only] ? Flat<Only>
  : T extends [infer Under, infer Over] ? Overlay<Under, Over>
  : T extends Tuple ? MergedAll<Overlays<Chunk<T, 2>>>
  : T;

type Merged<T> =
  T extends Tuple ? MergedAll<Gathered<Objects<T>>>
  : T extends Open ?
    Merged<
      [
        ...T['head'],
        AnyNumberOf<Exclude<AsCopied<PresumedAs<T['rest'], object>, 'record.Merge'>, Failure>>,
        ...T['tail'],
      ]
    >
  : T;

/**
 * Spreads a sequence of objects into one, from left to right.
 * @example
 * record.Merge<[{ a: 1; b: 2 }, { b: 3 }]> // { a: 1; b: 3 }
 * record.merge([{ a: 1, b: 2 }, { b: 3 }]) // { a: 1, b: 3 }
 */
export type Merge<S> =
  Attempt<Merged<Read<S, 'record.Merge'>>, S> extends infer Done ? Outcome<Done, object> : never;

export function merge<S extends Sequence>(objects: S): Merge<S> {
  const all = Array.from(read('record.Merge', objects), (object) => asObject('record.Merge', object));
  const merged = {};
  for (const object of all) {
    withInherited(merged, inheritedBy(object));
    for (const [key, value] of membersOf(object)) setMember(merged, key, value);
  }
  return computed(merged);
}

export interface LazyMerge<in out S = _1> extends Form<[S], [Tuple]> {
  result: Merge<this['operand1']>;
  rebuilt: LazyMerge<this['arg1']>;
}

export const lazyMerge: Builder<LazyMerge> = /* @__PURE__ */ lazily(merge, _1);
