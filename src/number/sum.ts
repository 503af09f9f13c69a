import type { Encode, IntegerSum, SixteenDigits } from '../kernel/digits/integer.js';
import type { Outcome } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import { computed, type World } from '../kernel/operation/world.js';
import { read, type ListedElement, type ReadShape } from '../kernel/sequence/read.js';
import type { FirstUnits, Successor } from '../kernel/tuple/cursor.js';
import type { Open } from '../kernel/tuple/shape.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import {
  requireSameKind,
  withinEngineLimit,
  type Calculation,
  type Combined,
  type Operator,
} from './arithmetic.js';
import type { Distributed, KindOf, Numbers, Numeric } from './operand.js';
import type { Addition } from './plus.js';
import { finished, term, type Finished, type Term } from './term.js';
import type { Multiplication } from './times.js';

type ElementTerm<X, Name extends string, In> = Term<
  In extends 'values' ? PresumedAs<X, Numeric> : X,
  Name,
  In
>;

interface TotalFinished<State> {
  total: State;
}

// See kernel/tuple/cursor.ts for the two loops. They compare the index with the length, `End`, as `keyof` would
// walk the whole tuple at every step.
type TotalOverHundred<
  Name extends string,
  Op extends Operator,
  T extends Indexed,
  In,
  End,
  State,
  Hundreds extends string,
  Units extends string,
> =
  `${Hundreds}${Units}` extends End ? TotalFinished<State>
  : Units extends 'end' ? State
  : TotalOverHundred<
      Name,
      Op,
      T,
      In,
      End,
      Combined<Op, State, ElementTerm<T[`${Hundreds}${Units}`], Name, In>, Name>,
      Hundreds,
      Successor<Units>
    >;

type EncodeAddend<X> = X extends number ? Encode<X> : never;

/** {@link TotalOverHundred} for a sum whose elements need no classifying. */
type QuickSumOverHundred<
  T extends Indexed,
  End,
  State extends string,
  Hundreds extends string,
  Units extends string,
> =
  `${Hundreds}${Units}` extends End ? TotalFinished<State>
  : Units extends 'end' ? State
  : QuickSumOverHundred<
      T,
      End,
      IntegerSum<State, EncodeAddend<T[`${Hundreds}${Units}`]>>,
      Hundreds,
      Successor<Units>
    >;

type TotalOverAll<
  Name extends string,
  Op extends Operator,
  T extends Indexed,
  In,
  End,
  State,
  Hundreds extends string,
> =
  [State] extends [TotalFinished<infer Last>] ? Last
  : TotalOverAll<
      Name,
      Op,
      T,
      In,
      End,
      TotalOverHundred<Name, Op, T, In, End, State, Hundreds, '00'>,
      Successor<Hundreds>
    >;

type QuickSum<T extends Indexed, End, State, Hundreds extends string> =
  [State] extends [never] ? never
  : [State] extends [string] ?
    QuickSum<T, End, QuickSumOverHundred<T, End, State, Hundreds, FirstUnits<Hundreds>>, Successor<Hundreds>>
  : State extends TotalFinished<infer Last> ? Last
  : never;

/** Whether every member of `X` is an integer literal that is too short to be unsafe. */
type AreShortIntegers<X> =
  X extends number ?
    `${X}` extends SixteenDigits | `-${SixteenDigits}` ? false
    : `${X}` extends `${bigint}` ? true
    : false
  : false;

/** The first element is the seed, as it decides between numbers and bigints. */
type TotalFolded<Name extends string, Op extends Operator, T extends Tuple, In, End> = TotalOverAll<
  Name,
  Op,
  T,
  In,
  End,
  TotalOverHundred<Name, Op, T, In, End, ElementTerm<T[0], Name, In>, '', '1'>,
  '1'
>;

/**
 * Takes the quick sum where it can. An element that is `never` does not show in `T[number]`, but makes the quick
 * sum `never`. The general fold then reports it.
 */
type TotalOfTerms<Name extends string, Op extends Operator, T extends Tuple, In, End> =
  [Name, AreShortIntegers<T[number]>] extends ['Sum', true] ?
    [QuickSum<T, End, '', ''>] extends [never] ?
      TotalFolded<Name, Op, T, In, End>
    : QuickSum<T, End, '', ''>
  : TotalFolded<Name, Op, T, In, End>;

type FixedTotal<Name extends string, Op extends Operator, Empty, T extends Tuple, In> =
  T['length'] extends 0 ? Empty
  : number extends T['length'] ? Numeric
  : TotalOfTerms<Name, Op, T, In, `${T['length']}`> extends infer Last ? Finished<Last, Name, In>
  : never;

type PossibleKinds<X, Kind = Numeric> =
  Kind extends unknown ?
    [X & Kind] extends [never] ?
      never
    : Kind
  : never;

type TotalOfShape<Name extends string, Op extends Operator, Empty, T, In> =
  T extends Tuple ? FixedTotal<Name, Op, Empty, T, In>
  : T extends Open ?
    | FixedTotal<Name, Op, Empty, [...T['head'], ...T['tail']], In>
    | FixedTotal<Name, Op, Empty, [...T['head'], PossibleKinds<T['rest']>, ...T['tail']], In>
  : T;

type TotalOfEach<Name extends string, Op extends Operator, Empty, S, In> =
  S extends unknown ? TotalOfShape<Name, Op, Empty, ReadShape<S, Name>, In> : never;

type TotalAttempt<Name extends string, Op extends Operator, Empty, S, In> = Distributed<
  [S] extends [never] ? ReadShape<never, Name> : TotalOfEach<Name, Op, Empty, S, In>,
  Name,
  S
>;

function total(name: string, sequence: unknown, empty: number, calculate: Calculation): never {
  const terms: Numeric[] = [];
  for (const element of read(name, sequence)) {
    const next = term(name, element);
    requireSameKind(name, terms[0] ?? next, next);
    terms.push(next);
  }
  if (terms.length === 0) return computed(empty);
  const step: <N extends Numeric>(x: N, y: N) => N = computed(calculate);
  if (!terms.every(Number.isInteger))
    return computed(
      finished(
        name,
        withinEngineLimit(name, () => terms.reduce(step)),
      ),
    );
  // Integers go through bigints, so that only the final result has to be safe. Past 128 bits only a zero can make it so.
  const exact = terms
    .map(BigInt)
    .reduce((x, y) => (y === 0n || BigInt.asIntN(128, x) === x ? step(x, y) : x));
  return computed(finished(name, Number(exact)));
}

/**
 * The sum of a sequence of numbers or of bigints, and 0 if it is empty. Fails if an element or the result
 * is outside the safe range.
 * @example
 * Sum<[1, 2, 3]> // 6
 * sum([1, 2, 3]) // 6
 */
export type Sum<S, In extends World = 'types'> =
  TotalAttempt<'Sum', Addition, 0, S, In> extends infer Done ? Outcome<Done, KindOf<ListedElement<S>> | 0>
  : never;

export function sum<const S extends Numbers>(sequence: S): Sum<S, 'values'> {
  return total('Sum', sequence, 0, (x, y) => x + y);
}

/**
 * The product of a sequence of numbers or of bigints, and 1 if it is empty. Fails if an element or the result
 * is outside the safe range.
 * @example
 * Product<[2, 3, 4]> // 24
 * product([2, 3, 4]) // 24
 */
export type Product<S, In extends World = 'types'> =
  TotalAttempt<'Product', Multiplication, 1, S, In> extends infer Done ?
    Outcome<Done, KindOf<ListedElement<S>> | 1>
  : never;

export function product<const S extends Numbers>(sequence: S): Product<S, 'values'> {
  return total('Product', sequence, 1, (x, y) => x * y);
}
