import type { lazyLess, LazyLess } from '../../generated/number/forms.js';
import type { Identical } from '../../kernel/equality/identical.js';
import type { Verdict } from '../../kernel/failure/condition.js';
import type { FailureOf, Failed, Hidden } from '../../kernel/failure/failure.js';
import type { ArrayBound } from '../../kernel/operation/bound.js';
import type { Attempt, Known } from '../../kernel/operation/outcome.js';
import type { World } from '../../kernel/operation/world.js';
import { read, type ElementOf, type ReadShape, type Sequence } from '../../kernel/sequence/read.js';
import type { Filled } from '../../kernel/tuple/blank.js';
import type { Open } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { Call2 } from '../../lambda/call.js';
import { callback, type AsLambda, type Called, type Giving, type Predicate } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import { lazily, type Builder, type Form } from '../../lambda/form.js';
import { optional, type Parameter } from '../../lambda/parameter.js';
import { _1 } from '../../lambda/placeholder.js';
import type { WorldOf } from '../../lambda/scope.js';
import { less } from '../../number/comparison.js';
import type { LiteralSpelling, Numbers, Numeric } from '../../number/operand.js';
import type { CalledOr } from '../machinery/match.js';
import { mergeSorted, type ByNumber, type MergeSorted } from '../machinery/merge-sort.js';
import { intoInserter, type IntoInserter, type Output, type OutputBound } from '../machinery/output.js';

type IsLess<F> = Identical<F, LazyLess> extends true ? true : Identical<F, typeof lazyLess>;

type IsAscending<Pred> = IsLess<Pred extends { '~function': infer F } ? F : Pred>;

type IsLiteralNumber<X, Whole = X> =
  X extends number ?
    [Whole, `${X}`] extends [X, LiteralSpelling] ?
      true
    : false
  : false;

type EachIsLiteralNumber<T> = {
  [Key in keyof T]: [IsLiteralNumber<T[Key]>] extends [never] ? false : IsLiteralNumber<T[Key]>;
};

/** Literal numbers in ascending order are compared directly, without a call of the lambda. */
type SortComparison<T extends Tuple, Pred> =
  IsAscending<Pred> extends true ?
    EachIsLiteralNumber<T>[number] extends true ?
      ByNumber
    : Pred
  : Giving<Guarded<Pred>, boolean>;

export type TooLongToSort<Name extends string> = Hidden<
  FailureOf<Name, 'a type sorts at most 2,000 elements'>
>;

type SortedFixed<T extends Tuple, Pred, In> =
  '2000' extends keyof T ?
    In extends 'values' ?
      Filled<T, T[number]>
    : TooLongToSort<'Sort'>
  : MergeSorted<T, SortComparison<T, Pred>>;

/**
 * The length is kept, but no place is known. If `Answer` is a failure, only a sequence of fewer than two can be sorted.
 */
type SortedOpen<Fixed extends Tuple, Element, Answer> =
  Failed<Answer> extends true ?
    Fixed extends [] ? [] | [Element]
    : Fixed extends [unknown] ? Fixed
    : Answer
  : [...Filled<Fixed, Element>, ...Element[]];

/**
 * What comparing two elements gives, to see if it fails. Numbers under `Less` never do, and trying would pair every two
 * members of a union.
 */
type TrialComparison<Element, Pred> =
  [IsAscending<Pred>, Element] extends [true, Numeric] ? boolean
  : Verdict<Call2<Giving<Pred, boolean>, Element, Element>, 'Sort'>;

type Sorted<T, Pred, In> =
  T extends Tuple ? SortedFixed<T, Pred, In>
  : T extends Open ?
    SortedOpen<[...T['head'], ...T['tail']], T['element'], TrialComparison<T['element'], Pred>>
  : T;

/**
 * The elements in the order of `Pred`, which tells whether its first argument goes before its second. Ties keep
 * their order. The default takes numbers only. Fails if `Pred` gives anything but a boolean. The type takes at most
 * 2,000 elements.
 * @example
 * Sort<[3, 1, 2]> // [1, 2, 3]
 * Sort<[3, number]> // [number, number]
 * sort([3, 1, 2], lazy.greater) // [3, 2, 1]
 * sort(['b', 'a'], lazy.less(lazy.text.compare, 0)) // ['a', 'b']
 */
export type Sort<S, Pred extends Lambda = LazyLess, Out = undefined, In extends World = 'types'> =
  Attempt<IntoInserter<Sorted<ReadShape<S, 'Sort'>, Pred, In>, Out, 'Sort'>, S, Out> extends infer Done ?
    Done extends Known ?
      Done['result']
    : OutputBound<ArrayBound<S>, Out>
  : never;

export function sort<const S extends Numbers>(
  sequence: S,
  predicate?: undefined,
): Sort<S, Called<LazyLess>, undefined, 'values'>;
export function sort<
  S extends Sequence,
  Pred extends Predicate<[ElementOf<S>, ElementOf<S>]> | undefined,
  Out extends Output = undefined,
>(
  sequence: S,
  // Passed to `map`, an overload has its type parameters read as `any`. `{ 1?: Output }` still refuses map's array.
  ...rest: [predicate: Pred, output?: Out] & { 1?: Output }
): Sort<S, CalledOr<Pred, LazyLess>, Out, 'values'>;
export function sort(sequence: unknown, predicate?: unknown, output?: unknown): unknown {
  const all = read('Sort', sequence);
  return intoInserter(
    'Sort',
    mergeSorted(all, callback('Sort', predicate === undefined ? less : predicate, 2)),
    output,
  );
}

/** The default stays recognisable, so that numbers are sorted without it. */
type LessIn<In> = In extends 'values' ? Called<LazyLess> : LazyLess;

export interface LazySort<in out S = _1, in out Pred = LazyLess, in out Out = undefined> extends Form<
  [S, Pred, Out],
  [Tuple, unknown, Output]
> {
  result: Sort<
    this['operand1'],
    IsLess<Pred> extends true ? LessIn<WorldOf<this>> : Parameter<Pred, this, 'Sort'>,
    this['operand3'],
    WorldOf<this>
  >;
  rebuilt: LazySort<this['arg1'], AsLambda<this['arg2']>, this['arg3']>;
}

export const lazySort: Builder<LazySort> = /* @__PURE__ */ lazily(sort, _1, optional, undefined);
