import type { KeyFor, LockFor } from '../../kernel/equality/identical.js';
import type { SameType } from '../../kernel/equality/same-type.js';
import { sameValue } from '../../kernel/equality/same-value.js';
import { ValueMap } from '../../kernel/equality/value-map.js';
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import type { World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Successor } from '../../kernel/tuple/cursor.js';
import type { ShortLength } from '../../kernel/tuple/join.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Indexed, Primitive, Tuple } from '../../kernel/type/basic.js';
import type { Args2 } from '../../lambda/call.js';
import { callback, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { FirstOccurrences } from '../machinery/first-occurrences.js';
import type { Alike, CalledOr } from '../machinery/match.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';
import { selected } from '../machinery/select.js';

type UniqueParts<T extends Indexed, Verdicts> = {
  [Key in keyof Verdicts]: boolean extends Verdicts[Key] ? T[Key & string][]
  : Verdicts[Key] extends true ? [T[Key & string]]
  : [];
};

/** The elements whose verdict is `true`. One that may or may not stay becomes an open part. */
export type UniqueKept<T extends Tuple, Verdicts> =
  Verdicts extends Tuple ? Spliced<UniqueParts<T, Verdicts>> : Verdicts;

/** After the fixed front of an open sequence, any element may or may not stay. */
export type ThenAnyOfRest<Front, T extends Open> =
  Front extends Tuple ? [...Front, ...(T['rest'] | T['tail'][number])[]] : Front;

/** `Locks` is the union of the `LockFor` of each kept element, so one test compares a primitive with them all. */
type IsAlreadyKept<X, Kept extends Tuple, Locks> =
  [X] extends [Kept[number]] ?
    [X] extends [Primitive] ?
      KeyFor<X> extends Locks ?
        true
      : false
    : true extends { [At in keyof Kept]: SameType<X, Kept[At]> }[number] ? true
    : false
  : false;

/** Up to ten types are compared directly, which costs less than the buckets of first-occurrences.ts. */
type DistinctFew<T extends Indexed, At extends string = '0', Kept extends Tuple = [], Locks = never> =
  At extends `${T['length']}` ? Kept
  : IsAlreadyKept<T[At], Kept, Locks> extends true ? DistinctFew<T, Successor<At>, Kept, Locks>
  : DistinctFew<T, Successor<At>, [...Kept, T[At]], Locks | LockFor<T[At]>>;

/** A shape without its repeats. */
export type Distinct<T, Name extends string, In> =
  T extends Tuple ?
    T['length'] | In extends ShortLength | 'types' ?
      DistinctFew<T>
    : UniqueKept<T, FirstOccurrences<T, Name, In>>
  : T extends Open ? ThenAnyOfRest<UniqueKept<T['head'], FirstOccurrences<T['head'], Name, In>>, T>
  : T;

/**
 * The first occurrence of each element. The type compares by identity, and fails past 500 distinct elements
 * that are not literals. The function compares by content, and its type is exact up to 100 such elements.
 * @example
 * Unique<[string, number, string]> // [string, number]
 * unique([1, [2], 1, [2]]) // [1, [2]]
 */
export type Unique<S, Out = undefined, In extends World = 'types'> =
  Attempt<IntoInserter<Distinct<ReadShape<S, 'Unique'>, 'Unique', In>, Out, 'Unique'>, S, Out> extends (
    infer Done
  ) ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function unique<S extends Sequence, Out extends Output = undefined>(
  sequence: S,
  output?: Out,
): Unique<S, Out, 'values'> {
  const seen = new ValueMap();
  const isNew = (element: unknown): boolean => seen.set(element, true);
  return intoInserter('Unique', selected('Unique', read('Unique', sequence), isNew, true), output);
}

type NegatedVerdict<Answer> =
  Answer extends true ? false
  : Answer extends false ? true
  : Answer;

/** `Previous` is `T` moved one place to the right, so that one key reads both neighbours. */
type DiffersFromPrevious<T, Previous extends Indexed, Pred, F = Guarded<Pred>> = {
  [Key in keyof T]: Key extends '0' ? true
  : NegatedVerdict<Verdict<(F & Args2<Previous[Key & string], T[Key]>)['result'], 'UniqueAdjacent'>>;
};

type RunStarts<T extends Tuple, Pred> =
  T extends [...infer Init, unknown] ?
    UniqueKept<T, Gathered<DiffersFromPrevious<T, [unknown, ...Init], Pred>>>
  : [];

type Deduplicated<T, Pred> =
  T extends Tuple ? RunStarts<T, Pred>
  : T extends Open ? ThenAnyOfRest<RunStarts<T['head'], Pred>, T>
  : T;

/**
 * Drops each element that repeats the one before it. `Pred` is given the previous element of the input and then
 * the current one. Fails if it gives anything but a boolean.
 * @example
 * UniqueAdjacent<[1, 1, 2, 1]> // [1, 2, 1]
 * uniqueAdjacent([1, 2, 0, 5], lazy.less) // [1, 0]
 */
export type UniqueAdjacent<S, Pred extends Lambda = Alike, Out = undefined> =
  Attempt<
    IntoInserter<Deduplicated<ReadShape<S, 'UniqueAdjacent'>, Giving<Pred, boolean>>, Out, 'UniqueAdjacent'>,
    S,
    Out
  > extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function uniqueAdjacent<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<S>]> | undefined,
  Out extends Output = undefined,
>(sequence: S, predicate?: Pred, output?: Out): UniqueAdjacent<S, CalledOr<Pred, Alike>, Out> {
  const name = 'UniqueAdjacent';
  const all = Array.from(read(name, sequence));
  const repeats = predicate === undefined ? sameValue : callback(name, predicate);
  return intoInserter(
    name,
    all.filter((element, at) => at === 0 || !verdict(name, repeats(all[at - 1], element))),
    output,
  );
}
