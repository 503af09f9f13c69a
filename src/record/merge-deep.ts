import type { Identical } from '../kernel/equality/identical.js';
import type { Gathered } from '../kernel/failure/first-failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { isArray, type ReadWithoutOptional, type Sequence } from '../kernel/sequence/read.js';
import type { Held, Open, Shape } from '../kernel/tuple/shape.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { KeyName } from '../kernel/type/key.js';
import type { Flat } from '../kernel/type/mapped.js';
import type { Fn } from '../lambda/fn.js';
import type { FoldedShape } from '../lambda/loop.js';
import type { Opposite } from '../logic/connectives.js';
import type { EndsWithin } from './machinery/deep.js';
import { inheritedBy, withInherited } from './machinery/inherited.js';
import { isBranch, type IsLeaf } from './machinery/instance.js';
import { membersOf, setMember, type AsCopied, type SureKeys } from './machinery/members.js';
import { child, type Child } from './machinery/path.js';
import { objectsIn, type AnyNumberOf, type MergeOperands, type Overlaid, type Overlay } from './merge.js';

/** Whether `X`, which is no union, is an object of data: `true`, `false` or `boolean`. */
type IsMergeable<X> =
  X extends Primitive | Tuple ? false
  : Identical<X, object> extends true ? boolean
  : [X, never[]] extends [{ length: number }, X] ? boolean
  : Opposite<IsLeaf<X>>;

type MergedPair<Under, Over, Levels> =
  Under extends unknown ?
    | (false extends IsMergeable<Under> | IsMergeable<Over> ? Over : never)
    | ([true, true] extends [IsMergeable<Under>, IsMergeable<Over>] ?
        OverlaidDeep<AsCopied<Under, never>, AsCopied<Over, never>, Levels>
      : never)
  : never;

type MergedMember<Under, Over, Levels> =
  unknown extends Over ? Over
  : Over extends Primitive | Tuple ? Over
  : unknown extends Under ? MergedPair<object, Over, Levels>
  : MergedPair<Under, Over, Levels>;

/**
 * `Over`, with each of its members merged onto that of `Under`. `[…][0]` drops the alias, for which the compiler would
 * work out a variance by going through the whole recursion.
 */
type Deepened<Under, Over, Levels> = [
  {
    [Key in keyof Over]: MergedMember<Child<Under, KeyName<Key>>, Held<Over, Key>, Levels>;
  },
][0];

/**
 * The first `Levels` are merged at once, so that a long fold leaves no chain of pending work. Below them a member is
 * merged when it is read, so that a recursive type ends.
 */
type OverlaidDeep<Under, Over, Levels> =
  Under extends unknown ?
    Over extends unknown ?
      Levels extends `.${infer Lower}` ?
        Overlay<Under, Deepened<Under, Over, Lower>>
      : Overlaid<Under, Deepened<Under, Over, ''>, KeyName<SureKeys<Over>>, Overlay<Under, Over>>
    : never
  : never;

/** As many as the compiler's depth allows, and few for a type that goes on. */
type LevelsAtOnce<Over> = EndsWithin<Over, '........'> extends true ? '.......' : '..';

interface MergingDeep extends Fn {
  result: OverlaidDeep<this['arg1'], this['arg2'], LevelsAtOnce<this['arg2']>>;
}

type MergedOnto<Start, Objects> = FoldedShape<Objects, Start, MergingDeep>;

type NoMembers = Flat<Record<never, never>>;

/** An array may be empty. A fold would say so by a union with `{}`, in which the compiler drops all other objects. */
type MergedLayers<Objects> =
  Objects extends Open<[], infer Rest, infer Tail> ?
    MergedOnto<Flat<AnyNumberOf<MergedOnto<NoMembers, Open<[Rest], Rest, []>>>>, Tail>
  : MergedOnto<NoMembers, Objects>;

type MergedDeep<T> =
  T extends Tuple ? MergedLayers<Shape<Gathered<MergeOperands<T, 'record.MergeDeep'>>>> : T;

type MergeDeepResult<S> =
  [S] extends [infer Given] ? MergedDeep<ReadWithoutOptional<Given, 'record.MergeDeep'>> : never;

function isMergeable(value: unknown): value is object {
  return isBranch(value) && !isArray(value);
}

/** It uses no recursion, and two objects that meet again in a cycle give the same result. */
function overlaidDeep(firstUnder: object, firstOver: object): object {
  const results = new Map<object, Map<object, object>>();
  const unfilled: [under: object, over: object, merged: object][] = [];

  function placeFor(under: object, over: object): object {
    const byOver = results.get(under) ?? new Map<object, object>();
    const merged = byOver.get(over) ?? {};
    if (!byOver.has(over)) unfilled.push([under, over, merged]);
    results.set(under, byOver.set(over, merged));
    return merged;
  }

  const result = placeFor(firstUnder, firstOver);
  // The loop also visits the pairs that it adds.
  for (const [under, over, merged] of unfilled) {
    withInherited(merged, inheritedBy(under));
    for (const [key, value] of membersOf(under)) setMember(merged, key, value);
    withInherited(
      merged,
      inheritedBy(over).map(([key, read]) => [key, () => mergedOnto(under, key, read(), overlaidDeep)]),
    );
    for (const [key, value] of membersOf(over))
      setMember(merged, key, mergedOnto(under, key, value, placeFor));
  }
  return result;
}

function mergedOnto(
  under: object,
  key: string | symbol,
  value: unknown,
  mergeTwo: typeof overlaidDeep,
): unknown {
  const below = isMergeable(value) ? child(under, key) : undefined;
  return isMergeable(below) ? mergeTwo(below, value as object) : value;
}

/**
 * {@link Merge}, where two objects of data under one key are merged too. Anything else replaces what was there, arrays
 * included. No input is changed.
 * @example
 * record.MergeDeep<[{ a: { b: 1; c: [1] } }, { a: { c: [2] } }]> // { a: { b: 1; c: [2] } }
 * record.mergeDeep([{ a: { b: 1 } }, { a: { c: 2 } }]) // { a: { b: 1, c: 2 } }
 */
export type MergeDeep<S> = Attempt<MergeDeepResult<S>, S> extends infer Done ? Outcome<Done, object> : never;

export function mergeDeep<S extends Sequence>(objects: S): MergeDeep<S> {
  return computed(objectsIn('record.MergeDeep', objects).reduce(overlaidDeep, {}));
}
